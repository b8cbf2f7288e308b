import type iconv from 'iconv-lite';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import type {Start} from '../../types.js';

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
	/** A table's weight column is read only when a weight limit needs it. */
	wantsWeights?: boolean;
};

/** Tells the user of a guess that was made for them. Where a guess is unsafe, a reader throws. */
export type Notice = (message: string, kind?: 'encoding') => void;

/** Some of the options, together with the means of giving a notice. */
export type Options<Name extends keyof ReadOptions> = Pick<ReadOptions, Name> & {notice: Notice};

/** A part of some prose that was not read. `note` goes after the quotation, as in "which number the lines". */
export type Unread = {line: number; text: string; note?: string};

/** If there is anything in `unread`, the draft is only what was understood, and the user must be asked. */
export type FileDraft = PuzzleDraft & {start?: Start; unread?: Unread[]};

export const NO_TIMES = 'The file holds no times. Give each person a number of minutes.';

/** A line of a table, split into cells. `line` counts from 1. */
export type Row = {line: number; cells: string[]};

/** What a table cell holds in place of a nested list or object, which is neither a name nor a time. */
export const NESTED = '{…}';
