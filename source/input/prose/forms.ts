import {isAmount} from '../files/amounts.js';
import {hasOnlyNumbers} from '../files/list.js';
import {
	A_DATE,
	certainSetting,
	isLikeATime,
	isNameHeading,
	isTimeHeading,
	NUMBER_WORDS,
	possibleSetting,
} from '../files/vocabulary.js';
import {hasTimeInParts} from '../numbers.js';
import * as words from './grammar.js';
import {anyOf, part, pattern} from './grammar.js';

// Decides what one clause of prose is: a person ("Ann takes 5 minutes"), a list of times, a setting
// ("capacity 3") or a remark. The whole clause must fit the form. docs/formats.md has the table of forms.

export type ClauseForm = {
	kind: 'person' | 'time-first' | 'times' | 'setting' | 'remark' | 'unknown';
	/** A person's name with any quotes, a setting's label, or the words before a list of times. */
	name: string;
	/** One time, or the whole list. */
	time: string;
	/** Anything unusual in how a person is written, such as surname first. Accepted only if all share it. */
	habit?: string;
	/** Set if nothing but a space or "is" links a person's name to their time. */
	isBare?: boolean;
	/** How many people the clause says there are. */
	count?: number;
};

/** Only a list of times may be longer. Some of the patterns below would be slow on a long text. */
export const LONGEST_CLAUSE = 400;
const CLOSERS = part`[)\]}"]* ?`;
const EVERY_TIME = new RegExp(words.TIME, 'gi');
const LEADING_CLOSERS = pattern`^${CLOSERS}`;
const AROUND_LIST = pattern`^(\D{0,400}?)[ :=]{0,3}[[({]? ?(${words.NUMBER}[^]*\d)(?: ?(${words.UNIT_AFTER}))?${CLOSERS}(?:each ?)?(\D*)$`;
const LINK_SIGN = part`[-–—=:→>~≈([,|@ …]|\.{2,}(?!\.)`;
const NAME_THEN_LINK = new RegExp(`^(.*?)((?:${LINK_SIGN}|(?<= )${words.LINK})*)"?$`);
/** Linking words must be in lower case, since Will is a name. But a sign may start a sentence: "Ida: Takes 2". */
const VERB_AFTER_SIGN = pattern`(?<=[-–—:,] )${words.TAKES}`;
/** An aside between a name and its time, such as ", the slowest" or " is quick and". */
const ASIDE = /(?<!^"[^"]*)(?:, [^,]+(?=,)|,? (?:who )?is \D+? and(?= ))/;
const KNOWN_ENDING = pattern`^(?:${words.ENDING}|[-–—] .*)?$`;
const NEVER_AN_ENDING = pattern`\?|${words.NUMBER_WORD}|${anyOf('each$ each_to apiece together kg lbs? years?')}`;
const CAPACITY_ENDING = pattern`^(?:people|persons)? ?(?:${words.AT_ONCE})?$`;
const NEVER_IN_A_NAME = pattern`^\d+ |[=:?/+]|^[^(]*\)|\b\d+ ?${words.UNIT_AFTER}|^${words.AND}|${words.NOT_ONE_PERSON}|${words.ABOUT_THE_PUZZLE}`;
/** A supposed name that ends in a verb or plural ("the boat fits"), or starts like "Last updated on". */
const LIKE_A_SENTENCE =
	/ [a-z]{2,}(?:[^sui\W]s|ing|[^re]ed)$|^(?!The |My |Our )[A-Z][a-z]* (?!the )[a-z]{4,} \S/;
const A_DESCRIPTION = pattern`${words.PROSE}|^(?:\S+ ){6}`;
const HEAD_COUNT = pattern`${words.NUMBER_WORD}|\b\d+(?= ${anyOf('people persons personnes personen personas friends of_us')})|(?<=(?:family|group|party) of )\d+\b`;
const COUNTED = pattern`^ (?:[a-z]+ )?(?!${words.UNIT_AFTER}|years|times|miles|met|planks)(?:people|men|children|of us|[a-z]+s)\b`;
const SMALL_NUMBER = `${anyOf('one two')}|${words.NUMBER_WORD}`;
const AS_ANOTHER = anyOf('same_as so_does twice_as as_long_as_[a-z]+$');
const TIME_IN_WORDS = pattern`(?:${SMALL_NUMBER}|\ban?|half) (?:min(?:ute)?|sec(?:ond(?! \w))?|hour)s?\b|^\S+\W+(?:${SMALL_NUMBER})$|${AS_ANOTHER}`;
/** "Ann takes twice as long", but not "They need to cross" or "Crossing requires the torch". */
const SOMEONE_TAKES = pattern`(?<!(?:${words.NOT_ONE_PERSON}|people).*) ${words.TAKES}(?! to |.*(?:\?|${words.ABOUT_THE_PUZZLE}))`;
const ANY_NUMBER = pattern`\d|${words.NUMBER_WORD}`;
const [TAKES, AND] = [pattern`${words.TAKES}`, pattern`${words.AND}`];
const ABOUT_CAPACITY = pattern`${words.ABOUT_CAPACITY}`;

/** Whether `name` can be one person's name. If `link` has a verb like "takes", a description will do too. */
function isName(name: string, link: string): boolean {
	// Of two capitalised words, check only the first, so that "John Bridge" is a name despite "bridge".
	const toCheck = /^(?!The |Max )\p{Lu}\p{L}*(?= \p{Lu}\p{L}*$)/u.exec(name)?.[0] ?? name;
	const isPlain = /\p{L}/u.test(name) && !NEVER_IN_A_NAME.test(toCheck);
	return /^"[^"]*"$/.test(name) || (isPlain && (TAKES.test(link) || !A_DESCRIPTION.test(toCheck)));
}

/** Whether a phrase of three words or more has one that names a setting, as in "Die Lampe brennt". */
function speaksOfSetting(name: string): boolean {
	const parts = name.split(' ');
	return parts.length > 2 && parts.some((word) => word.length > 3 && possibleSetting(word) === 'limit');
}

function aroundLastTime(clause: string): [before: string, time: string, ending: string] {
	const last = [...clause.matchAll(EVERY_TIME)].at(-1);
	const ending = last ? clause.slice(last.index + last[0].length).replace(LEADING_CLOSERS, '') : '';
	// Digits may follow only inside a word, such as R2D2.
	return last && !/(?<![a-z\d])\d/i.test(ending)
		? [clause.slice(0, last.index), last[0], ending]
		: ['', '', ''];
}

/** Reads a clause's last number as its `time` and the words beside it as its `name`, whatever its kind. */
function asPersonOrSetting(clause: string): ClauseForm {
	const [before, time, ending] = aroundLastTime(clause);
	const lowered = before.replace(VERB_AFTER_SIGN, (verb) => verb.toLowerCase());
	const [, name = '', link = ''] = NAME_THEN_LINK.exec(lowered.replace(ASIDE, '')) ?? [];
	if (!name) {
		const after = ending.replace(/^(?:[-–—=:→]|for\b) ?/i, '');
		const isPerson = isName(after, '') && !KNOWN_ENDING.test(after) && !after.startsWith('(');
		// "3 abreast" has the form of "3 ann", so it is a person only if every name is in lower case.
		const habit = /^(?!for )\p{Ll}/u.test(ending) ? 'lower case' : '';
		return {kind: isPerson ? 'time-first' : 'unknown', name: after, time, habit};
	}
	const label = name.replace(/^(?:the|with an?) /i, '');
	const sets = certainSetting(label);
	if (sets && (sets === 'capacity' ? CAPACITY_ENDING.test(ending) : !ending))
		return {kind: 'setting', name: label, time};

	// "Person 1: 5" is a person, but "Ann 1 5" and "Ann 1:30" are not.
	const isNumbered = /^[^"]*[ (]\d+\b/.test(name);
	if (!isName(name, link) || NEVER_AN_ENDING.test(ending) || (isNumbered && /^[ :-]$/.test(link)))
		return {kind: 'unknown', name, time};
	const [subject, afterVerb] = name.startsWith('"') ? [name] : name.split(TAKES);
	const isFirm = /[=:]/.test(link) || TAKES.test(link);
	const isBare = /^ (?:is )?$/.test(link);
	const habits = [
		afterVerb,
		(LIKE_A_SENTENCE.test(subject) || speaksOfSetting(subject)) && !isFirm && 'sentence',
		!KNOWN_ENDING.test(ending) && ending.toLowerCase(),
		// "The twins take 5" is two people, but some writers put "take" after every name.
		/^ (?:take|need|cross|walk) /.test(link) && !/^(?:I|you)$/i.test(name) && 'plural',
		// "Person 1 - 5" is a person if the others are called Person too. "Ann 1 - 5" may be a range.
		isNumbered && !isFirm && name.toLowerCase().replace(/\d+/g, ''),
		/^[^"]*,/.test(name) && 'surname first',
	];
	const habit = habits.filter(Boolean).join();
	return {kind: 'person', name: subject.trim(), time, habit, isBare};
}

/** Takes the count out of "Four people come to a bridge", unless it may be how many the bridge holds. */
function withoutHeadCount(clause: string): {rest: string; count?: number} {
	const written = HEAD_COUNT.exec(clause)?.[0].toLowerCase();
	if (!written || ABOUT_CAPACITY.test(clause.slice(0, LONGEST_CLAUSE))) return {rest: clause};
	const count = Number(written) || NUMBER_WORDS.indexOf(written);
	return {rest: clause.replace(HEAD_COUNT, 'some'), count};
}

/** The number in "Four hikers come to a bridge" or "a family of 4", but not in "four minutes" or "four planks long". */
export function headCountIn(clause: string): number | undefined {
	const text = clause.slice(0, LONGEST_CLAUSE);
	const found = HEAD_COUNT.exec(text);
	const after = text.slice((found?.index ?? 0) + (found?.[0].length ?? 0));
	const count =
		found && (/^\d/.test(found[0]) || COUNTED.test(after)) ? withoutHeadCount(text).count : undefined;
	return count && count > 1 && count <= 20 ? count : undefined;
}

export function hasTimeInWords(text: string): boolean {
	return !text.endsWith('?') && TIME_IN_WORDS.test(text.slice(0, LONGEST_CLAUSE));
}

function asRemark(clause: string): ClauseForm | undefined {
	const {rest, count} = withoutHeadCount(clause);
	const mayBePerson = hasTimeInWords(clause) || SOMEONE_TAKES.test(clause) || isLikeATime(rest);
	return ANY_NUMBER.test(rest) || mayBePerson ? undefined : {kind: 'remark', name: '', time: '', count};
}

function asTimes(clause: string): ClauseForm | undefined {
	const {rest, count} = withoutHeadCount(clause);
	const [, lead = '', numbers = '', unit = '', ending = ''] = AROUND_LIST.exec(rest) ?? [];
	const gap = /\d,\d+,\d|[a-z.],\d.* (?:and|&) /i.test(numbers.slice(0, LONGEST_CLAUSE))
		? /(?:, ?| )(?=\d)/
		: /[,;]? (?=\d)/;
	const items = numbers.replace(new RegExp(`,? ${words.AND}`, 'gi'), ',').split(gap);
	// A unit at the end, as in "1, 2 and 5 minutes", applies to every number that has none.
	const list = items.map((item) => (/\d$/.test(item) ? item + unit : item)).join('; ');
	const saysTimes = (isTimeHeading(lead) || isNameHeading(lead) || TAKES.test(lead)) && !certainSetting(lead);
	const isSetting =
		(ABOUT_CAPACITY.test(lead) || possibleSetting(lead)) && !/^(?:they|we) .* in$/i.test(lead);
	// In "dawn comes in 17 minutes, 1, 2 and 5", the words belong to the first number alone.
	const isFirstApart = /\D$/.test(items[0]) && items.some((item) => /\d$/.test(item)) && !unit;
	const isAboutTimes = !lead || (!isFirstApart && (saysTimes || ((unit || AND.test(numbers)) && !isSetting)));
	if (
		!isAboutTimes ||
		items.length < 2 ||
		hasTimeInParts(rest) ||
		!items.every(isAmount) ||
		ANY_NUMBER.test(lead)
	)
		return undefined;
	return KNOWN_ENDING.test(ending.replace(/\?$/, ''))
		? {kind: 'times', name: lead, time: list, count}
		: undefined;
}

export function recognise(clause: string): ClauseForm {
	if (hasOnlyNumbers(clause) && !A_DATE.test(clause)) return {kind: 'times', name: '', time: clause};
	if (clause.length > LONGEST_CLAUSE) return asTimes(clause) ?? {kind: 'unknown', name: '', time: ''};
	if (A_DATE.test(clause))
		return asRemark(clause.replace(A_DATE, '')) ?? {kind: 'unknown', name: '', time: ''};
	const form = asPersonOrSetting(clause);
	if (form.kind === 'person' || form.kind === 'setting') return form;
	return asRemark(clause) ?? asTimes(clause) ?? form;
}
