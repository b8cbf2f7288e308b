import {InputError} from './errors.js';
import {withCommas} from './text.js';

export const MAX_PEOPLE = {solve: 20_000, review: 500, play: 100, twisted: 16} as const;
export const MAX_PLAN_MOVES = 200_000;
export const MAX_AMOUNT = 1e9;
/** Room for the most people on one line, and short of what overflows a regular expression's stack. */
export const MAX_LINE_LENGTH = 1_000_000;
export const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** A double gives back any 15 digits, so a total below this many ticks is exact, in JSON too. */
export const MAX_EXACT_TICKS = 1e15;

/** Mistakes are counted over this many runs, so that they describe the player as they are now. */
export const RECENT_RUNS = 100;

export function checkHeadcount(count: number, limit: number, purpose: string): void {
	if (count > limit) {
		throw new InputError(
			`The puzzle has ${withCommas(count)} people; the limit ${purpose} is ${withCommas(limit)}.`,
		);
	}
}
