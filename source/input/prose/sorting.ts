import {DEFAULT_CAPACITY} from '../../puzzle/puzzle.js';
import type {Notice, Options, Unread} from '../files/reading.js';
import {applySetting, type FileSettings, MOST_NOTICES, placeWith, settingsAmong} from '../files/settings.js';
import {
	CLOSING_LINE,
	isNameHeading,
	isTimeHeading,
	LIKE_A_NAME,
	possibleSetting,
	type Setting,
} from '../files/vocabulary.js';
import type {ClauseForm} from './forms.js';
import {ABOUT_CAPACITY, AT_ONCE, NUMBER, NUMBER_WORD, pattern, TAKES} from './grammar.js';

// Sorts the clauses of prose, such as "Ann 1" or "capacity 3", into people, settings, remarks and doubts.

export type SortingOptions = Options<'decimal' | 'settings' | 'capacity'>;
/** `passage` is the first line of the wrapped paragraph that the clause is in, or else its own line. */
export type Clause = ClauseForm & Unread & {passage: number; lacksTime?: boolean};
/** `used` has the clauses that gave the people and the settings. */
type Sorted = {people: Clause[]; settings: FileSettings; used: Set<Clause>; isInDoubt: boolean};

const EVERY_NUMBER = new RegExp(NUMBER, 'gi');
const SAYS_AT_ONCE = pattern`${AT_ONCE}`;
/** A name, and then at most a sign and one word where its time should be: "Kit:", "Kit - tbd". */
const NAME_AND_NO_TIME = /^[\p{L}' ]{1,20}(?: ?[:=]| [-–])(?: ?\S+)?$/u;
const ONLY_ABOUT_CAPACITY = pattern`^(?!.*(?:minute|\d ?min)).*(?:${ABOUT_CAPACITY}|bridge|(?<!${TAKES}) ${NUMBER_WORD} )`;

const numbersIn = (text: string): number => text.match(EVERY_NUMBER)?.length ?? 0;
const countOf = (people: readonly Clause[]): number =>
	people.reduce((sum, {kind, time}) => sum + (kind === 'times' ? numbersIn(time) : 1), 0);

function likelySetting({kind, text, name}: Clause): Setting {
	// "1 torch" does not say how long the torch burns.
	if (numbersIn(text) !== 1 || kind === 'times' || /^1 \S+$/.test(text)) return 'other';
	return SAYS_AT_ONCE.test(text) ? 'capacity' : (possibleSetting(name) ?? 'other');
}

/** The clauses that are people. All must be written the same way, so the way that gives the most wins. */
function peopleAmong(clauses: readonly Clause[], options: SortingOptions): Clause[] {
	const labelOf = ({kind, name}: Clause): string => (kind === 'times' || kind === 'setting' ? '' : name);
	// A label such as "time" may be a setting, but not if "time: 5" is the only clause with a number.
	const isTrusted = options.settings === 'no' || clauses.filter(({text}) => /\d/.test(text)).length === 1;
	const suspects = settingsAmong(isTrusted ? [] : clauses.map(labelOf).filter(Boolean));
	const trusted = clauses.filter((clause) => clause.kind !== 'setting' && !suspects.has(labelOf(clause)));
	const ofKind = (wanted: ClauseForm['kind']): Clause[] => trusted.filter(({kind}) => kind === wanted);
	const alike = (people: Clause[]): Clause[] => {
		const isShared = people.length > 1 && people.every(({habit}) => habit === people[0].habit);
		// "Scout camp 2023" among lines like "Ann: 1" is no person: it alone has no linking sign, and reads as a
		// title.
		const isOnlyBare = people.length > 1 && people.filter(({isBare}) => isBare).length === 1;
		const standsOut = ({isBare, name}: Clause): boolean =>
			isOnlyBare && !!isBare && /^\p{Lu}.* \p{Ll}/u.test(name);
		return people.filter((person) => (isShared || !person.habit) && !standsOut(person));
	};
	const groups = [
		// A list may go on over several lines, but only the first can have words before it.
		ofKind('times').filter(
			({name, passage}, place, lists) =>
				place === 0 || (!name && (passage > lists[place - 1].passage || numbersIn(lists[0].time) === 1)),
		),
		alike(ofKind('person')),
		alike(ofKind('time-first')),
	];
	const counts = groups.map(countOf);
	return groups[counts.indexOf(Math.max(...counts))];
}

/**
 * Whether a flag has already told us that an unclear clause is not a person. --settings yes does so for every
 * clause, and --capacity only for a clause that seems to say how many the bridge holds.
 */
function isAnswered(clause: Clause, {capacity, settings}: SortingOptions): boolean {
	const {kind, text, time} = clause;
	if (settings === 'yes') return true;
	if (kind === 'person') return likelySetting(clause) === 'capacity' && Number(time) === capacity;
	return capacity !== undefined && numbersIn(text) < 2 && ONLY_ABOUT_CAPACITY.test(text.slice(0, 400));
}

/**
 * Marks the remarks that are most likely people with no time: any line between two lines of people, and after
 * the first person anything that is written like a name or like the people's own lines, such as "Kit: tbd".
 */
function markMissingTimes(clauses: readonly Clause[], people: readonly Clause[]): void {
	if (people.length === 0 || !clauses.some(({kind}) => kind === 'remark')) return;
	const peopleLines = new Set(people.map(({passage}) => passage));
	const numberLines = new Set(clauses.filter(({text}) => /\d/.test(text)).map(({passage}) => passage));
	const isBetween = ({passage}: Clause): boolean =>
		people[0].kind !== 'times' &&
		peopleLines.size > 1 &&
		passage < people[people.length - 1].passage &&
		!numberLines.has(passage);
	const later = clauses.slice(clauses.indexOf(people[0]));
	for (const [place, clause] of later.entries()) {
		const introducesMore = clause.text.endsWith(':') && later[place + 1]?.passage === clause.passage;
		if (clause.kind !== 'remark' || CLOSING_LINE.test(clause.text) || (introducesMore && !isBetween(clause)))
			continue;
		const isLikeThem = people[0].kind !== 'times' && NAME_AND_NO_TIME.test(clause.text);
		clause.lacksTime = isBetween(clause) || LIKE_A_NAME.test(clause.text) || isLikeThem;
	}
}

function noteSkipped(
	skipped: readonly Clause[],
	people: readonly Clause[],
	capacity: number | undefined,
	notice: Notice,
): void {
	const isHeading = (text: string): boolean =>
		(isTimeHeading(text) || isNameHeading(text)) && text.split(' ').length <= 4;
	const noted = skipped
		.slice(0, MOST_NOTICES)
		.filter(({text}) => !isHeading(text) && !CLOSING_LINE.test(text));
	for (const {line, text} of noted)
		notice(
			`${placeWith(`Line ${line}`, text)} was skipped as a ${line < people[0]?.line ? 'title' : 'remark'}.`,
		);
	// A sentence may give the capacity in words that are not known here, as in another language.
	if (capacity === undefined && noted.some(({text}) => text.split(' ').length > 4))
		notice(`The bridge was assumed to hold ${DEFAULT_CAPACITY}. If the text says otherwise, use --capacity.`);
}

export function sortOut(clauses: readonly Clause[], options: SortingOptions): Sorted {
	const chosen = peopleAmong(clauses, options);
	markMissingTimes(clauses, chosen);
	const [used, headCount] = [new Set(chosen), countOf(chosen)];
	const canBePerson = ({text, time}: Clause): boolean =>
		chosen.length > 0 && chosen[0].kind !== 'times' && time !== '' && numbersIn(text) === 1;
	const settings: FileSettings = {};
	const [people, skipped]: Clause[][] = [[], []];
	let isInDoubt = false;
	for (const clause of clauses) {
		const {kind, text, line, time, lacksTime, count = headCount} = clause;
		const isClassTitle = clause === clauses[0] && /^(?:class|year|week) \d+$/i.test(text);
		if (used.has(clause) || (options.settings === 'no' && canBePerson(clause))) {
			people.push(clause);
			used.add(clause);
			isInDoubt ||= count !== headCount;
		} else if (kind === 'remark' && count === headCount && !lacksTime) skipped.push(clause);
		else if (kind === 'setting' || isClassTitle || isAnswered(clause, options)) {
			applySetting(settings, likelySetting(clause), {place: placeWith(`Line ${line}`, text), time}, options);
			if (kind === 'setting') used.add(clause);
		} else isInDoubt = true;
	}
	if (!isInDoubt) noteSkipped(skipped, people, options.capacity ?? settings.capacity, options.notice);
	return {people, settings, used, isInDoubt};
}
