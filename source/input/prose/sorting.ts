import {DEFAULT_CAPACITY} from '../../puzzle/puzzle.js';
import {hasOtherUnit} from '../files/file-unit.js';
import type {Lines} from '../files/lines.js';
import {ifAPerson, type Joint, lacksTimeAmong} from '../files/no-time.js';
import type {Notice, Options} from '../files/reading.js';
import {
	type FileSettings,
	guessSetting,
	MOST_NOTICES,
	placeWith,
	settingsAmong,
	storeSetting,
} from '../files/settings.js';
import {
	CLOSING_LINE,
	isAboutLimit,
	isNameHeading,
	isTimeHeading,
	possibleSetting,
	type Setting,
} from '../files/vocabulary.js';
import {hasNumber} from '../unread.js';
import type {ClauseForm} from './forms.js';
import {ABOUT_CAPACITY, AT_ONCE, NUMBER, NUMBER_WORD, pattern, TAKES} from './grammar.js';
import {withoutTitles} from './titles.js';

// Sorts the clauses of prose, such as "Ann 1" or "capacity 3", into people, settings, remarks and doubts.

export type SortingOptions = Options<'decimal' | 'settings' | 'capacity' | 'limit'>;
/** A clause runs from `start` to `end` in its `passage`, which is its line or its wrapped paragraph. */
export type Clause = ClauseForm & {
	text: string;
	line: number;
	passage: {line: number; text: string};
	start: number;
	end: number;
	/** Why the clause is in doubt, in words that go after its quotation. */
	note?: string;
};
/** `used` has the clauses that gave the people and the settings, and `doubted` those that need a question. */
type Sorted = {people: Clause[]; settings: FileSettings; used: Set<Clause>; doubted: Clause[]};

const NO_TIME = 'which may be a person with no time';
const EVERY_NUMBER = new RegExp(NUMBER, 'gi');
const ABOUT_PEOPLE = pattern`${TAKES}|\d (?:people|persons)`;
const SAYS_AT_ONCE = pattern`${AT_ONCE}`;
const ONLY_ABOUT_CAPACITY = pattern`^(?!.*(?:minute|\d ?min)).*(?:${ABOUT_CAPACITY}|bridge|(?<!${TAKES}) ${NUMBER_WORD} )`;

const isSentence = ({kind, name, text}: Clause): boolean =>
	kind === 'unknown' && (/\s.*\s/.test(name) || text.endsWith('?'));
const numbersIn = (text: string): number => text.match(EVERY_NUMBER)?.length ?? 0;
export const countOf = (people: readonly Clause[]): number =>
	people.reduce((sum, {kind, time}) => sum + (kind === 'times' ? numbersIn(time) : 1), 0);

function likelySetting({kind, text, name}: Clause): Setting {
	// "1 torch" does not say how long the torch burns.
	if (numbersIn(text) !== 1 || kind === 'times' || /^1 \S+$/.test(text)) return 'other';
	if (SAYS_AT_ONCE.test(text)) return 'capacity';
	return possibleSetting(name) ?? (kind === 'unknown' && isAboutLimit(name) ? 'limit' : 'other');
}

/** Whether the clause is plainly about the limit, as "The lamp lasts 30 seconds" is. */
export const givesLimit = (clause: Clause): boolean =>
	!hasPersonForm(clause) && !ABOUT_PEOPLE.test(clause.text) && likelySetting(clause) === 'limit';

/** A time before a name is a person's form too, but "17 minutes left" and "17 minutes until dawn" have no name. */
function hasPersonForm({kind, text, name, habit}: Clause): boolean {
	if (kind !== 'time-first') return kind === 'person';
	if (/ for \S+$/i.test(text)) return true;
	return !possibleSetting(`limit ${name}`) && !(habit && name.includes(' '));
}

/** The clauses that are people. All must be written the same way, so the way that gives the most wins. */
function peopleAmong(clauses: readonly Clause[], lines: Lines, options: SortingOptions): Clause[] {
	const labelOf = ({kind, name}: Clause): string => (kind === 'times' || kind === 'setting' ? '' : name);
	// A label such as "time" may be a setting, but not if "time: 5" is the only clause with a number.
	const isTrusted = options.settings === 'no' || clauses.filter(({text}) => /\d/.test(text)).length === 1;
	const labels = isTrusted
		? []
		: clauses.filter((clause) => options.settings || !isSentence(clause)).map(labelOf);
	const suspects = settingsAmong(labels.filter(Boolean));
	const trusted = clauses.filter((clause) => clause.kind !== 'setting' && !suspects.has(labelOf(clause)));
	const ofKind = (wanted: ClauseForm['kind']): Clause[] => trusted.filter(({kind}) => kind === wanted);
	const alike = (people: Clause[]): Clause[] => {
		const isShared = people.length > 1 && people.every(({habit}) => habit === people[0].habit);
		return people.filter((person) => isShared || !person.habit);
	};
	const groups = [
		// A list may go on over several lines, but only the first can have words before it.
		ofKind('times').filter(
			({name, passage}, place, lists) =>
				place === 0 || (!name && (passage !== lists[place - 1].passage || numbersIn(lists[0].time) === 1)),
		),
		alike(withoutTitles(ofKind('person'), lines)),
		alike(ofKind('time-first')),
	];
	const counts = groups.map(countOf);
	return groups[counts.indexOf(Math.max(...counts))];
}

/**
 * Whether a flag has already told us that an unclear clause is not a person. --settings yes does so for every
 * clause, and --capacity for one that seems to say how many the bridge holds. --limit does so for one that is
 * plainly about the limit, and for one that has the flag's number and not the form of a person.
 */
export function isAnswered(clause: Clause, {capacity, limit, settings}: Partial<SortingOptions>): boolean {
	const {text, time} = clause;
	if (settings === 'yes' || (limit !== undefined && givesLimit(clause))) return true;
	const hasLimit = numbersIn(text) === 1 && Number.parseFloat(time) === limit;
	if (hasLimit && (!hasPersonForm(clause) || likelySetting(clause) === 'limit')) return true;
	if (hasPersonForm(clause)) return likelySetting(clause) === 'capacity' && Number(time) === capacity;
	return capacity !== undefined && numbersIn(text) < 2 && ONLY_ABOUT_CAPACITY.test(text.slice(0, 400));
}

function jointBefore({passage, start}: Clause): Joint | undefined {
	const before = passage.text.slice(Math.max(0, start - 8), start);
	if (start <= 8 && !/[\p{L}\d].*[,;.?!]|\p{L}.*\d/u.test(before)) return undefined;
	return /[.?!] $/.test(before) ? 'full stop' : 'comma';
}

function markMissingTimes(clauses: readonly Clause[], people: readonly Clause[], lines: Lines): void {
	if (people.length === 0 || !clauses.some(({text}) => !/\d/.test(text))) return;
	const named = people.map((person) => ({
		line: person.line,
		name: person.kind === 'times' ? '' : person.name,
		joint: jointBefore(person),
	}));
	const lacksTime = lacksTimeAmong(named, lines);
	const firstPerson = clauses.indexOf(people[0]);
	for (const [place, clause] of clauses.entries()) {
		const {kind, text, line, passage, end} = clause;
		const isAlone = clauses[place - 1]?.passage !== passage && clauses[place + 1]?.passage !== passage;
		const introducesMore = text.endsWith(':') && /^ (?!and )[^,;.]/i.test(passage.text.slice(end, end + 5));
		const isOpening = place < firstPerson && line === people[0].line && !/[:=(]| -|-$/.test(text);
		const isUnclear = kind === 'unknown' && isAlone && !hasNumber(text);
		const mayBeName = !/\d/.test(text) && !introducesMore && !isOpening;
		if (isUnclear || (mayBeName && lacksTime({text, line, isAlone, joint: jointBefore(clause)})))
			clause.note = NO_TIME;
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
		.filter(
			({text}) => !isHeading(text) && !CLOSING_LINE.test(text) && !people.some(({name}) => name === text),
		);
	for (const clause of noted) {
		const {line, text, passage, start, end} = clause;
		const isTitle = line < people[0]?.line;
		// A capital in the middle of a sentence starts a name, as in "and Dev is very slow".
		const name = jointBefore(clause) === 'comma' && /^\p{Lu}\p{Ll}+/u.exec(text)?.[0];
		notice(
			`${placeWith(`Line ${line}`, passage.text.slice(start, end))} was skipped as a ${isTitle ? 'title' : 'remark'}.${ifAPerson(name || text, isTitle)}`,
		);
	}
	// A sentence may give the capacity in words that are not known here, as in another language.
	if (capacity === undefined && noted.some(({text}) => text.split(' ').length > 4))
		notice(
			`The bridge was assumed to hold ${DEFAULT_CAPACITY}.`,
			'If the text says otherwise, use --capacity.',
		);
}

export function sortOut(clauses: readonly Clause[], lines: Lines, options: SortingOptions): Sorted {
	const chosen = peopleAmong(clauses, lines, options);
	markMissingTimes(clauses, chosen, lines);
	const [used, headCount] = [new Set(chosen), countOf(chosen)];
	const canBePerson = ({text, time}: Clause): boolean =>
		chosen.length > 0 && chosen[0].kind !== 'times' && time !== '' && numbersIn(text) === 1;
	// "1 day" is no limit for times in hours, and "100 metres long" is no capacity if the flag gives another.
	const isUnfit = ({text, time}: Clause, sets: Setting): boolean =>
		sets === 'limit'
			? hasOtherUnit(text) && chosen.some((person) => /\p{L}/u.test(person.time))
			: !options.settings && /^\d+$/.test(time) && Number(time) !== (options.capacity ?? Number(time));
	const settings: FileSettings = {};
	const [people, skipped, doubted]: Clause[][] = [[], [], []];
	for (const clause of clauses) {
		const {kind, text, line, time, note, count = headCount} = clause;
		if (used.has(clause) || (options.settings === 'no' && canBePerson(clause))) {
			people.push(clause);
			used.add(clause);
			if (count !== headCount) doubted.push(clause);
		} else if (kind === 'remark' && count === headCount && !note) skipped.push(clause);
		else if (kind === 'setting' || isAnswered(clause, options)) {
			const [sets, written] = [likelySetting(clause), {place: placeWith(`Line ${line}`, text), time}];
			if (kind === 'setting') used.add(clause);
			if (kind === 'setting' && sets !== 'other') storeSetting(settings, sets, written, options);
			else
				guessSetting(settings, isUnfit(clause, sets) ? 'other' : sets, written, options, !isSentence(clause));
		} else doubted.push(clause);
	}
	if (doubted.length === 0)
		noteSkipped(skipped, people, options.capacity ?? settings.capacity, options.notice);
	return {people, settings, used, doubted};
}
