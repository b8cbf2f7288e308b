import {InputError} from './errors.js';
import {quoted, withCommas} from './text.js';

export const MAX_PEOPLE = {solve: 20_000, review: 500, play: 100, twisted: 16} as const;
export const MAX_PLAN_MOVES = 200_000;
export const MAX_AMOUNT = 1e9;
/** Room for the most people on one line, and short of what overflows a regular expression's stack. */
export const MAX_LINE_LENGTH = 1_000_000;
/** Far more than the largest puzzle needs, and few enough that the lines fit in memory. JSON is not read by lines. */
const MAX_LINES = 500_000;
/** Measuring the width of a longer name on screen takes too long. */
const MAX_NAME_LENGTH = 200;
export const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** A double gives back any 15 digits, so a total below this many ticks is exact, in JSON too. */
export const MAX_EXACT_TICKS = 1e15;

/** Mistakes are counted over this many runs, so that they describe the player as they are now. */
export const RECENT_RUNS = 100;

export function checkLineCount(text: string): void {
	if (text.split('\n', MAX_LINES + 1).length > MAX_LINES)
		throw new InputError(`The file has more than the limit of ${withCommas(MAX_LINES)} lines.`);
}

export function checkNameLengths(names: readonly (string | undefined)[] = []): void {
	const tooLong = names.find((name) => name && name.length > MAX_NAME_LENGTH);
	if (tooLong)
		throw new InputError(
			`The name ${quoted(tooLong)} is longer than the limit of ${MAX_NAME_LENGTH} characters.`,
		);
}

/** An early check, before the text is understood. A person may take up two entries, as in "Ann, 1", and some are remarks. */
export function checkEntryCount(count: number): void {
	if (count > 3 * MAX_PEOPLE.solve)
		throw new InputError(
			`The text has ${withCommas(count)} entries; the limit for any puzzle is ${withCommas(MAX_PEOPLE.solve)} people.`,
		);
}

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
