import {InputError} from '../../puzzle/errors.js';
import {MAX_PLAN_MOVES} from '../../puzzle/limits.js';
import type {Bank} from '../../puzzle/position.js';
import {withCommas} from '../../puzzle/text.js';

export type WrittenCrossing = {
	/** One word for each person, not yet looked up in the puzzle. */
	words: readonly string[];
	/** The direction, if an arrow or a word such as "back" gives one. */
	to?: Bank;
	areIds?: boolean;
	/** The numbers written after it: how long it takes, the time so far, or both. */
	stated?: number[];
};

/** One interpretation of a plan's text. `total` is the time that the plan claims to take. */
export type Script = {crossings: WrittenCrossing[]; total?: number; isText?: boolean};

export class PlanTooLong extends InputError {}

export function checkLength(moves: number): void {
	if (moves > MAX_PLAN_MOVES)
		throw new PlanTooLong(`The plan has more than the limit of ${withCommas(MAX_PLAN_MOVES)} moves.`);
}
