import {parseWords} from '../../../input/arguments.js';
import {parseAmount, parseCapacity} from '../../../input/numbers.js';
import {parseTwists, type TypedTwists} from '../../../input/twists.js';
import {createGame} from '../../../levels/game.js';
import {InputError} from '../../../puzzle/errors.js';
import {checkHeadcount, checkNameLengths, MAX_PEOPLE} from '../../../puzzle/limits.js';
import {OPENING} from '../../../puzzle/position.js';
import {createPuzzle, type PuzzleDraft} from '../../../puzzle/puzzle.js';
import {checkSolvable} from '../../../solver/index.js';

// The fields of the "Your own puzzle" form, and how their text is turned into a puzzle.

type Field = {
	label: string;
	advice: string;
	/**
	 * Parses the field's text, and returns what it adds to `draft`, the puzzle built from the fields above it.
	 * Throws an InputError if the text is not valid.
	 */
	read: (text: string, draft: PuzzleDraft) => Partial<PuzzleDraft>;
	/**
	 * Whether the field is required. An empty field that is not required is skipped, without calling `read`.
	 */
	isNeeded?: (draft: PuzzleDraft) => boolean;
	/** The text to put in this field when a whole puzzle is pasted, or undefined to leave the field alone. */
	write: (draft: PuzzleDraft) => string | number | undefined;
	takesOneNumber?: true;
};

function readTimes(text: string): PuzzleDraft {
	const draft = parseWords([text]);
	checkHeadcount(draft.times.length, MAX_PEOPLE.play, 'in play');
	checkNameLengths(draft.names);
	createPuzzle(draft);
	return draft;
}

function writeTimes({times, names}: PuzzleDraft): string {
	// Some characters in a name would be mistaken for separators when the field is parsed: any "=", the comma
	// in "R2,D2", or the space in "007 Bond". They are replaced with underscores.
	const safeName = (name: string): string => name.replace(/=|(?<=[\d.,]),|(?<=^[\d.,]+) /g, '_');
	return times.map((time, index) => (names?.[index] ? `${safeName(names[index])}=${time}` : time)).join(' ');
}

function addTwist(draft: PuzzleDraft, typed: TypedTwists): Partial<PuzzleDraft> {
	const twists = {...draft.twists, ...parseTwists(draft, typed)};
	// The puzzle is created only to validate it. The form asks for the weights before the weight limit, but
	// createPuzzle rejects weights without a limit, so a placeholder limit of 1 is used until there is one.
	createPuzzle({...draft, twists: {maxWeight: twists.weights && 1, ...twists}});
	return {twists};
}

function readMaxWeight(text: string, draft: PuzzleDraft): Partial<PuzzleDraft> {
	if (!draft.twists?.weights) throw new InputError('Give the weights too, or leave this empty.');
	if (!text) throw new InputError('Give the weight limit too, or empty the weights.');
	return addTwist(draft, {maxWeight: text});
}

export const FIELDS: readonly Field[] = [
	{
		label: 'Times',
		advice: "Each person's time, such as 1 2 5 10 or Ada=1 Ben=2.5",
		read: readTimes,
		isNeeded: () => true,
		write: writeTimes,
	},
	{
		label: 'Capacity',
		advice: 'How many people the bridge holds. Leave it empty for 2',
		read: (text) => ({capacity: parseCapacity(text)}),
		write: ({capacity}) => capacity,
		takesOneNumber: true,
	},
	{
		label: 'Torch lasts',
		advice: 'How long it burns. Leave it empty for no limit',
		read: (text) => ({limit: parseAmount(text, 'The torch limit')}),
		write: ({limit}) => limit,
		takesOneNumber: true,
	},
	{
		label: 'Weights',
		advice: 'One for each person, in order: 60 90 50 80',
		read: (weights, draft) => addTwist(draft, {weights}),
		write: ({twists}) => twists?.weights?.join(' '),
	},
	{
		label: 'Weight limit',
		advice: 'The most that a group may weigh: 140',
		read: readMaxWeight,
		isNeeded: ({twists}) => Boolean(twists?.weights),
		write: ({twists}) => twists?.maxWeight,
		takesOneNumber: true,
	},
	{
		label: 'Rivals',
		advice: 'Pairs who never cross together: A+B C+D. A is the first person in Times, B the second',
		read: (text, draft) => addTwist(draft, {apart: [text]}),
		write: ({twists}) => twists?.apart?.map((pair) => pair.join('+')).join(' '),
	},
	{
		label: 'Children',
		advice: 'Who cannot cross without an adult: A B. A is the first person in Times, B the second',
		read: (children, draft) => addTwist(draft, {children}),
		write: ({twists}) => twists?.children?.join(' '),
	},
];

/** The index of the first field for a twist. */
export const FIRST_TWIST = FIELDS.findIndex(({label}) => label === 'Weights');

export type Reading = {draft: PuzzleDraft} | {field: number; error: string};

/**
 * Parses the first `count` fields, and stops at the first error. If that is all of the fields, it also checks
 * that the puzzle can be solved, and reports a failure against the last field that was filled in.
 */
export function readFields(texts: readonly string[], count: number): Reading {
	let draft: PuzzleDraft = {times: []};
	let latest = 0;
	try {
		for (const [field, {read, isNeeded}] of FIELDS.slice(0, count).entries()) {
			const text = texts[field].trim();
			if (!text && !isNeeded?.(draft)) continue;
			latest = field;
			draft = {...draft, ...read(text, draft)};
		}
		if (count === FIELDS.length) checkSolvable(createGame('', draft).puzzle, OPENING);
		return {draft};
	} catch (fault) {
		if (!(fault instanceof InputError)) throw fault;
		return {field: latest, error: fault.message};
	}
}
