import type iconv from 'iconv-lite';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import type {Start} from '../../types.js';

export const CONTESTS = ['icpc', 'uva', 'poj'] as const;
export const FORMATS = ['list', 'lines', 'csv', 'json', 'yaml', ...CONTESTS] as const;
export type Contest = (typeof CONTESTS)[number];
export type Format = (typeof FORMATS)[number];

/** The flags that settle what a file leaves open. */
export type ReadOptions = {
	format?: Format;
	encoding?: string;
	/** For the encodings that Node lacks. It is large, and so is loaded only where one is named. */
	codePages?: typeof iconv;
	decimal?: 'point' | 'comma';
	firstNumber?: 'count' | 'time';
	settings?: 'yes' | 'no';
	timeColumn?: string;
	nameColumn?: string;
	/** Whether the file's name says so. */
	isYaml?: boolean;
	/** Which of several puzzles, by number or name. */
	puzzle?: string;
	capacity?: number;
	/** A table's weight column is read only when a weight limit needs it. */
	wantsWeights?: boolean;
};

/** `notice` tells the user of a choice that was made for them. A real doubt throws instead. */
export type Reader = ReadOptions & {notice: (message: string, kind?: 'encoding') => void};

export type FileDraft = PuzzleDraft & {start?: Start};

/** A line of a table, split into cells. `line` counts from 1. */
export type Row = {line: number; cells: string[]};

/** The cell of a table for a list or an object, which is neither a name nor a time. */
export const NESTED = '{…}';
