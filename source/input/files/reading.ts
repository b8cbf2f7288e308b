import type iconv from 'iconv-lite';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import type {Start, Unit} from '../../types.js';

// The types and constants that the readers of every file format share.

export const CONTESTS = ['icpc', 'uva', 'poj'] as const;
export const FORMATS = ['list', 'lines', 'csv', 'json', 'yaml', ...CONTESTS] as const;
export type Contest = (typeof CONTESTS)[number];
export type Format = (typeof FORMATS)[number];

export function contestOf(format?: Format): Contest | undefined {
	return CONTESTS.find((contest) => contest === format);
}

/** How to read a file that could mean more than one thing. Most of these come from command-line flags. */
export type ReadOptions = {
	format?: Format;
	encoding?: string;
	/** Decodes the encodings that Node lacks. It is large, so it is loaded only if --encoding is given. */
	codePages?: typeof iconv;
	decimal?: 'point' | 'comma';
	firstNumber?: 'count' | 'time';
	/** Whether lines such as "Lamp 30", which could be a setting or a person, are settings. */
	settings?: 'yes' | 'no';
	timeColumn?: string;
	nameColumn?: string;
	/** Whether the file's name has a YAML extension. */
	isYaml?: boolean;
	/** Which of several puzzles, by number or name. */
	puzzle?: string;
	capacity?: number;
	limit?: number;
	unit?: Unit;
	/** A table's weight column is read only when a weight limit needs it. */
	wantsWeights?: boolean;
};

/** Tells the user of a guess that was made for them. `advice` is about flags, as in InputError. */
export type Notice = (message: string, advice?: string, kind?: 'encoding') => void;

/**
 * The units that a reader has met so far, on the times and on the limit. A bare time has none. `headings` has
 * the titles, column headings and keys that may state a unit.
 */
export type Units = {time?: Unit; limit?: Unit; areSomeBare?: boolean; headings: string[]};

/** Some of the options, together with the means of giving a notice and of noting a unit. */
export type Options<Name extends keyof ReadOptions> = Pick<ReadOptions, Name> & {
	notice: Notice;
	units: Units;
};

/** A part of some prose that was not read. `note` goes after the quotation, as in "which number the lines". */
export type Unread = {line: number; text: string; note?: string};

/**
 * Why prose could not be read in full. `headCount` is how many people it speaks of, if that differs from those
 * read, and `fault` is why their times could not be read. `numbering` has the marks, such as "1.", of a list.
 */
export type Doubts = {
	unread: Unread[];
	headCount?: number;
	fault?: string;
	isOnlyCapacity: boolean;
	numbering: string[];
};

/** A draft with `doubts` is only what was understood, and the user must be asked. */
export type FileDraft = PuzzleDraft & {start?: Start; doubts?: Doubts};

export const GROUPS_JOINED = 'The groups of people were read as one puzzle.';
export const NO_TIMES = 'The file holds no times. Give each person a time, in digits.';

/** A line of a table, split into cells. `line` counts from 1. A quoted line break adds to the `height`. */
export type Row = {line: number; cells: string[]; height?: number};

/** What a table cell holds in place of a nested list or object, which is neither a name nor a time. */
export const NESTED = '{…}';
