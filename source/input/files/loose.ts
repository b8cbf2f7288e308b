import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import type {ClauseForm} from './forms.js';
import {ABOUT_CAPACITY, AT_ONCE, NUMBER, NUMBER_WORD, pattern, TAKES} from './grammar.js';
import type {Reader} from './reading.js';
import {applySetting, type FileSettings, settingsAmong} from './settings.js';
import {isNameHeading, isTimeHeading, possibleSetting, type Setting} from './vocabulary.js';

// Sorts the clauses of loose text (free text, cut into phrases such as "Ann 1" or "capacity 3") into people
// and settings. If any are unclear, it throws one error that asks the user about them together.

/** `place` is where it was found: in free text, as a table's row, above a header, or outside the rows. */
export type Clause = ClauseForm & {line: number; text: string; place: 'loose' | 'row' | 'title' | 'beside'};

const MOST_LISTED = 20;
const CLOSING_LINE = /^\W*(?:end(?: of \w+)?|eof|stop|done|thanks|cheers)?\W*$/i;
const RULE_IN_A_TITLE = pattern`^(?=(?:\S+ ){4}|.*bridge).*(?:\b(?:[3-9]|\d\d)\b|${NUMBER_WORD})`;
const ONLY_ABOUT_CAPACITY = pattern`^(?!.*(?:minute|\d ?min)).*(?:${ABOUT_CAPACITY}|bridge|(?<!${TAKES}) ${NUMBER_WORD} )`;
const ADVICE: Record<Setting, string> = {
	capacity: 'may be the capacity: if so, rewrite it with the word "capacity"',
	limit: 'may be the time limit: if so, rewrite it with the word "limit"',
	other: 'is not clearly a person or a setting',
};
const REMEDY = `Write a person as "Name"=5 and a setting as capacity 3 or limit 17. Delete anything else, or put it on a line that starts with #.`;
const AS_SETTINGS =
	'With --settings yes, unclear text is used if it looks like a setting, and skipped if not.';

const numbersIn = (text: string): number => text.match(new RegExp(NUMBER, 'gi'))?.length ?? 0;
const countOf = (people: readonly Clause[]): number =>
	people.reduce((sum, {kind, time}) => sum + (kind === 'times' ? numbersIn(time) : 1), 0);

function likelySetting({kind, text, name}: Clause): Setting {
	// "1 torch" does not say how long the torch burns.
	if (numbersIn(text) !== 1 || kind === 'times' || /^1 \S+$/.test(text)) return 'other';
	return pattern`${AT_ONCE}`.test(text) ? 'capacity' : (possibleSetting(name) ?? 'other');
}

/** The clauses that are people. All must be written the same way, so the way that gives the most wins. */
function peopleAmong(clauses: readonly Clause[], reader: Reader): Clause[] {
	const labelOf = ({kind, name}: Clause): string => (kind === 'times' || kind === 'setting' ? '' : name);
	// A label such as "time" may be a setting, but not if "time: 5" is the only clause with a number.
	const isTrusted = reader.settings === 'no' || clauses.filter(({text}) => /\d/.test(text)).length === 1;
	const suspects = settingsAmong(isTrusted ? [] : clauses.map(labelOf).filter(Boolean));
	const trusted = clauses.filter((clause) => clause.kind !== 'setting' && !suspects.has(labelOf(clause)));
	const ofKind = (wanted: ClauseForm['kind']): Clause[] =>
		trusted.filter(({kind, place}) => kind === wanted && place === 'loose');
	const alike = (people: Clause[]): Clause[] => {
		const isShared = people.length > 1 && people.every(({habit}) => habit === people[0].habit);
		// "Scout camp 2023" among lines like "Ann: 1" is no person: it alone has no linking sign, and reads as a title.
		const isOnlyBare = people.length > 1 && people.filter(({isBare}) => isBare).length === 1;
		const standsOut = ({isBare, name}: Clause): boolean =>
			isOnlyBare && !!isBare && /^\p{Lu}.* \p{Ll}/u.test(name);
		return people.filter((person) => (isShared || !person.habit) && !standsOut(person));
	};
	const groups = [
		trusted.filter(({place}) => place === 'row'),
		// A list may go on over several lines, but only the first can have words before it.
		ofKind('times').filter(({name}, place) => place === 0 || !name),
		alike(ofKind('person')),
		alike(ofKind('time-first')),
	];
	return groups.reduce((best, group) => (countOf(group) > countOf(best) ? group : best));
}

/**
 * Whether a flag has already told us that an unclear clause is not a person. --settings yes does so for every
 * clause, and --capacity only for a clause that seems to say how many the bridge holds.
 */
function isAnswered(clause: Clause, {capacity, settings}: Reader): boolean {
	const {kind, text, time} = clause;
	if (settings === 'yes') return true;
	if (kind === 'person') return likelySetting(clause) === 'capacity' && Number(time) === capacity;
	return capacity !== undefined && numbersIn(text) < 2 && ONLY_ABOUT_CAPACITY.test(text.slice(0, 400));
}

function theQuestion(doubts: readonly Clause[], canBePeople: boolean): InputError {
	const describe = (doubt: Clause): string =>
		`Line ${doubt.line}, ${quoted(doubt.text)}, ${ADVICE[likelySetting(doubt)]}.`;
	const list = doubts.slice(0, MOST_LISTED).map(describe);
	const asPeople = canBePeople ? ' Or add --settings no to read the unclear text as people.' : '';
	return new InputError(list[0], `${list.join(' ')} ${REMEDY}${asPeople} ${AS_SETTINGS}`);
}

/** Returns the people's clauses and the settings. Skips titles and remarks, and throws for anything else. */
export function sortOut(clauses: readonly Clause[], reader: Reader): FileSettings & {people: Clause[]} {
	const chosen = peopleAmong(clauses, reader);
	const [isChosen, headCount] = [new Set(chosen), countOf(chosen)];
	const canBePerson = ({text, time, place}: Clause): boolean =>
		place === chosen[0]?.place && chosen[0].kind !== 'times' && time !== '' && numbersIn(text) === 1;
	const settings: FileSettings = {};
	const [people, doubts, skipped]: Clause[][] = [[], [], []];
	for (const clause of clauses) {
		const {kind, text, line, time, place, count = headCount} = clause;
		// One capitalised word among the people is most likely a person whose time was forgotten.
		const lacksTime = people.length > 0 && /^\p{Lu}\p{L}*$/u.test(text) && !CLOSING_LINE.test(text);
		const isRemark = kind === 'remark' && count === headCount && !lacksTime;
		const isTitle = place === 'title' && likelySetting(clause) === 'other' && !RULE_IN_A_TITLE.test(text);
		const isClassTitle = clause === clauses[0] && /^(?:class|year|week) \d+$/i.test(text);
		if (isChosen.has(clause) && count === headCount) people.push(clause);
		else if (isRemark || isTitle) skipped.push(clause);
		else if (reader.settings === 'no' && canBePerson(clause)) people.push(clause);
		else if (kind === 'setting' || isClassTitle || isAnswered(clause, reader))
			applySetting(settings, likelySetting(clause), {place: `Line ${line}`, time}, reader);
		else doubts.push(clause);
	}
	if (doubts.length > 0) throw theQuestion(doubts, doubts.every(canBePerson));
	for (const {line, text} of skipped.slice(0, MOST_LISTED)) {
		const isHeading = (isTimeHeading(text) || isNameHeading(text)) && text.split(' ').length <= 4;
		const what = line < people[0]?.line ? 'title' : 'remark';
		if (!isHeading && !CLOSING_LINE.test(text))
			reader.notice(`Line ${line}, ${quoted(text)}, was skipped as a ${what}.`);
	}
	return {...settings, people};
}
