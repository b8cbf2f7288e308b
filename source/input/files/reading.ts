import type iconv from 'iconv-lite';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import type {Start} from '../../types.js';

// The types and constants that the readers of every file format share.

export const CONTESTS = ['icpc', 'uva', 'poj'] as const;
export const FORMATS = ['list', 'lines', 'csv', 'json', 'yaml', ...CONTESTS] as const;
export type Contest = (typeof CONTESTS)[number];
export type Format = (typeof FORMATS)[number];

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

/** `notice` tells the user of a guess that was made for them. Where a guess is unsafe, readers throw. */
export type Reader = ReadOptions & {notice: (message: string, kind?: 'encoding') => void};

export type FileDraft = PuzzleDraft & {start?: Start};

/** A line of a table, split into cells. `line` counts from 1. */
export type Row = {line: number; cells: string[]};

/** What a table cell holds in place of a nested list or object, which is neither a name nor a time. */
export const NESTED = '{…}';
