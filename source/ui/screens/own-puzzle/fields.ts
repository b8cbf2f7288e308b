import {parseWords} from '../../../input/arguments.js';
import {parseAmount, parseCapacity} from '../../../input/numbers.js';
import {parseTwists, type TypedTwists} from '../../../input/twists.js';
import {createGame} from '../../../levels/game.js';
import {InputError} from '../../../puzzle/errors.js';
import {checkHeadcount, checkNameLengths, MAX_PEOPLE} from '../../../puzzle/limits.js';
import {OPENING} from '../../../puzzle/position.js';
import {createPuzzle, type PuzzleDraft} from '../../../puzzle/puzzle.js';
import {checkSolvable} from '../../../solver/index.js';

/** `read` gives what a field adds to the puzzle so far. It is not asked about an empty field, unless `isNeeded` says so. */
type Field = {
	label: string;
	advice: string;
	read: (text: string, draft: PuzzleDraft) => Partial<PuzzleDraft>;
	isNeeded?: (draft: PuzzleDraft) => boolean;
	/** The field's text for a pasted puzzle. */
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
	// These would end a name, or start a time, when the field is read.
	const tame = (name: string): string => name.replace(/=|(?<=[\d.,]),|(?<=^[\d.,]+) /g, '_');
	return times.map((time, index) => (names?.[index] ? `${tame(names[index])}=${time}` : time)).join(' ');
}

function addTwist(draft: PuzzleDraft, typed: TypedTwists): Partial<PuzzleDraft> {
	const twists = {...draft.twists, ...parseTwists(draft, typed)};
	// Weights come before their limit, and are checked without waiting for it.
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
		advice: "Each person's minutes, such as 1 2 5 10 or Ada=1 Ben=2.5",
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
		advice: 'How many minutes it burns. Leave it empty for no limit',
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
		advice: 'Pairs who never cross together: A+B C+D. The first person is A',
		read: (text, draft) => addTwist(draft, {apart: [text]}),
		write: ({twists}) => twists?.apart?.map((pair) => pair.join('+')).join(' '),
	},
	{
		label: 'Children',
		advice: 'Who cannot cross without an adult: A B. The first person is A',
		read: (children, draft) => addTwist(draft, {children}),
		write: ({twists}) => twists?.children?.join(' '),
	},
];

export const FIRST_TWIST = FIELDS.findIndex(({label}) => label === 'Weights');

export type Reading = {draft: PuzzleDraft} | {field: number; error: string};

/** Reads the first `count` fields, up to the first fault. The whole form must also make a puzzle that can be solved. */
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
