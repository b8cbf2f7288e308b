import {InputError} from './errors.js';
import {quoted, withCommas} from './text.js';

// Limits on the size of puzzles, plans and files, and the checks that enforce some of them.

/** The most people allowed for each use: solving, reviewing move by move, playing, and puzzles with twists. */
export const MAX_PEOPLE = {solve: 20_000, review: 500, play: 100, twisted: 16} as const;
export const MAX_PLAN_MOVES = 200_000;
/** The largest time or weight. */
export const MAX_AMOUNT = 1e9;
/**
 * Long enough for the largest puzzle to be written on one line, but not so long that matching a regular
 * expression against the line overflows the stack.
 */
export const MAX_LINE_LENGTH = 1_000_000;
/**
 * Far more lines than the largest puzzle needs, but few enough to fit in memory. It does not apply to JSON,
 * which is not split into lines.
 */
const MAX_LINES = 500_000;
/** Fifty values for each person of the largest puzzle. */
const MAX_YAML_VALUES = 50 * MAX_PEOPLE.solve;
/** The most lines with content, or clauses: for each person a name, a time (as in "Ann, 1") and a remark. */
export const MAX_ENTRIES = 3 * MAX_PEOPLE.solve;
/** Names are limited because measuring how wide a very long one is on screen takes too long. */
const MAX_NAME_LENGTH = 200;
export const MAX_FILE_BYTES = 10 * 1024 * 1024;

/**
 * Totals must stay below this many ticks. A double holds any 15-digit number without loss, so such a total is
 * exact, even when written with its decimals in JSON.
 */
export const MAX_EXACT_TICKS = 1e15;

/** How long the solver may work on its table of positions before the user is told why they are waiting. */
export const PROGRESS_DELAY_MS = 100;

/** The statistics count mistakes only in this many of the latest runs, to show how the player plays now. */
export const RECENT_RUNS = 100;

export function checkLineCount(text: string): void {
	if (text.split('\n', MAX_LINES + 1).length > MAX_LINES)
		throw new InputError(`The file has more than the limit of ${withCommas(MAX_LINES)} lines.`);
}

/** Refuses YAML whose values would not fit in memory, by counting the signs that start one. */
export function checkYamlSize(text: string): void {
	if (text.split(/[,[{]|[-?] /, MAX_YAML_VALUES + 1).length > MAX_YAML_VALUES)
		throw new InputError(`The YAML has more than the limit of ${withCommas(MAX_YAML_VALUES)} values.`);
}

export function checkNameLengths(names: readonly (string | undefined)[] = []): void {
	const tooLong = names.find((name) => name && name.length > MAX_NAME_LENGTH);
	if (tooLong)
		throw new InputError(
			`The name ${quoted(tooLong)} is longer than the limit of ${MAX_NAME_LENGTH} characters.`,
		);
}

/** Refuses prose that is cut into far too many clauses, before they are read. */
export function checkClauseCount(count: number): void {
	if (count > MAX_ENTRIES)
		throw new InputError(`The text has more than the limit of ${withCommas(MAX_ENTRIES)} phrases.`);
}

/** Refuses a puzzle with too many people. `purpose` goes in the message: "the limit in play is 100". */
export function checkHeadcount(
	count: number,
	limit: number = MAX_PEOPLE.solve,
	purpose = 'for any puzzle',
): void {
	if (count > limit) {
		throw new InputError(
			`The puzzle has ${withCommas(count)} people; the limit ${purpose} is ${withCommas(limit)}.`,
		);
	}
}
