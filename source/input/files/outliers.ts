import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import type {Reader, Row} from './reading.js';
import {isTwistWord, mentionsThePuzzle, settingsAmong} from './vocabulary.js';

// Holding a number does not make a line a person. Each is compared with the rest, in wording, place and shape.

/** Someone as a file gives them. `text` and `cells` are their line and its parts, if they have one. */
export type Entry = {
	place: string;
	name: string;
	time: string;
	text?: string;
	cells?: readonly string[];
	/** Which run of lines, between empty ones, they stand in. */
	paragraph?: number;
};

type Context = {entries: readonly Entry[]; settings: Set<string>; isAtEdge: boolean};

/** Something that few entries of a file have, or few lack. A grave one stops the reading; the others get a notice. */
type Trait = {why: string; isGrave?: boolean; of: (entry: Entry, context: Context) => unknown};

/** The verb of a sentence such as "Ann takes 1 minute". */
export const TAKES = / (?:takes?|needs?|requires?|crosses|walks|(?:can|will) (?:cross|walk|take|get))\b/;
const TITLE_WORD = /^(?:puzzle|problem|level|case|test|example|exercise|round|class|group|team|week|year)$/i;
const MOST_ODD = 3;

const UNLIKE = 'is unlike the others, and may be a title or a setting';

function outweighsTheRest(entry: Entry, {entries}: Context): boolean {
	if (entry !== entries[0] || entries.length < 4) return false;
	const [first, ...rest] = entries.map(({time}) => Number.parseFloat(time));
	const rises = rest.every((time, place) => place === 0 || time >= rest[place - 1]);
	return rises && first > 1.25 * rest[rest.length - 1];
}

/** A name made only of the puzzle's words is in doubt however many there are. In a table it must also be first or last. */
const SETTING: Trait = {
	why: 'may be a setting or a total',
	isGrave: true,
	of: ({name, cells}, {entries, settings, isAtEdge}) =>
		settings.has(name) && (!cells || (isAtEdge && entries.length > 1)),
};

/** Marks, which an odd entry has and the rest lack. */
const MARKS: Trait[] = [
	SETTING,
	{
		why: 'reads as a question',
		isGrave: true,
		of: ({text = '', name}) => /\?\s*$/.test(text) && name.split(' ').length > 2,
	},
	{
		why: 'reads as a sentence',
		isGrave: true,
		of: ({name}, {isAtEdge}) =>
			isAtEdge &&
			!TAKES.test(name) &&
			/(?: \p{Ll}+,?){3}/u.test(name) &&
			/\b(?:the|is|are|in|to|at|for)\b/i.test(name),
	},
	{why: UNLIKE, isGrave: true, of: ({text, cells = []}) => text && cells.length > 1},
	{
		why: UNLIKE,
		isGrave: true,
		of: ({text, name, cells = []}) => text && cells.length > 2 && !TAKES.test(name),
	},
	{why: UNLIKE, isGrave: true, of: ({text, cells = []}) => text && TITLE_WORD.test(cells[0])},
	// A name with a digit in it has good reason to be written NAME=TIME.
	{why: UNLIKE, isGrave: true, of: ({text = '', name}) => /[:=]/.test(text) && !/\d/.test(name)},
	{
		why: 'is not worded like the others',
		isGrave: true,
		of: ({name}, {entries}) =>
			!TAKES.test(name) && TAKES.test(entries[entries.length >> 1].name) && name.split(' ').length > 2,
	},
	{why: 'speaks of the puzzle', of: ({name}) => mentionsThePuzzle(name)},
	{why: 'comes first, and is slower than the rest', of: outweighsTheRest},
];

/** Habits, in which an odd entry differs from the rest either way. */
const HABITS: Trait[] = [
	{why: 'stands apart from the others', of: ({paragraph}) => paragraph},
	{why: 'is not worded like the others', of: ({name}) => TAKES.test(name)},
	{why: 'is not spelt like the others', of: ({name}) => /^\p{Ll}|_/u.test(name)},
	{why: 'is not laid out like the others', of: ({time}) => /\d$/.test(time)},
	{why: 'is not laid out like the others', of: ({text, cells, time}) => text && cells?.[0] === time},
	{why: 'is not laid out like the others', of: ({text = '', name}) => /[:=]/.test(text) && !/\d/.test(name)},
	{why: 'lacks what the others have', of: ({cells = []}) => cells[0] === ''},
];

/** Rows as entries, each knowing its paragraph. */
export function entriesOf(
	rows: readonly Row[],
	describe: (row: Row) => Omit<Entry, 'cells'>,
): (Row & Omit<Entry, 'cells'>)[] {
	let paragraph = 1;
	return rows.map((row, place) => {
		if (place > 0 && row.line > rows[place - 1].line + 1) paragraph++;
		return {line: row.line, cells: row.cells, paragraph, ...describe(row)};
	});
}

export function doubtAbout(subject: string, why: string): InputError {
	return new InputError(
		`${subject} ${why}. Use --settings no if it is a person, or --settings yes if it is not.`,
	);
}

export function leaveOut(place: string, name: string, reader: Reader): void {
	const flags = isTwistWord(name) ? '--max-weight' : '--capacity';
	reader.notice(`${place} was left out, as not a person. If it gives a rule, use a flag such as ${flags}.`);
}

function findOutliers(entries: readonly Entry[]): Map<Entry, Trait> {
	const outliers = new Map<Entry, Trait>();
	const settings = settingsAmong(entries.map(({name}) => name));
	const reach = Math.min(2, entries.length >> 2) || 1;
	for (const trait of [...MARKS, ...HABITS]) {
		const values = entries.map(
			(entry, place) =>
				trait.of(entry, {entries, settings, isAtEdge: place < reach || place >= entries.length - reach}) ||
				false,
		);
		// Whatever over half of a list has stands in the middle of it, once sorted.
		const usual = MARKS.includes(trait) ? false : values.toSorted()[values.length >> 1];
		const odd = entries.filter((_, place) => values[place] !== usual);
		if (trait !== SETTING && (odd.length > MOST_ODD || 2 * odd.length >= entries.length)) continue;
		const finding = trait.why === UNLIKE && odd.length > 1 ? {...trait, isGrave: false} : trait;
		for (const entry of odd)
			if (!outliers.get(entry)?.isGrave && (finding.isGrave || !outliers.has(entry)))
				outliers.set(entry, finding);
	}
	return outliers;
}

/** The entries that are people. Whoever is in doubt gets a question or a notice. */
export function withoutOutliers<Given extends Entry>(
	entries: readonly Given[],
	reader: Reader,
): readonly Given[] {
	if (reader.settings === 'no') return entries;
	const outliers = findOutliers(entries);
	return entries.filter((entry) => {
		const trait = outliers.get(entry);
		if (!trait) return true;
		const {place, name, text = name} = entry;
		const subject = place.includes('"') ? place : `${place}, ${quoted(text.trim())},`;
		if (!trait.isGrave)
			reader.notice(`${subject} was read as a person, though it ${trait.why}. If it is not one, remove it.`);
		else if (reader.settings === 'yes') leaveOut(place, name, reader);
		else throw doubtAbout(subject, trait.why);
		return !trait.isGrave;
	});
}
