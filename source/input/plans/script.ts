import {InputError} from '../../puzzle/errors.js';
import {MAX_PLAN_MOVES} from '../../puzzle/limits.js';
import type {Bank} from '../../puzzle/position.js';
import {withCommas} from '../../puzzle/text.js';

/** A crossing as it was written: the words for its people, where its arrow points, and any times after it. */
export type WrittenCrossing = {words: readonly string[]; to?: Bank; areIds?: boolean; stated?: number[]};

/** One way to read a plan. `total` is the time that the plan claims to take. */
export type Script = {crossings: WrittenCrossing[]; total?: number};

export class PlanTooLong extends InputError {}

export function checkLength(moves: number): void {
	if (moves > MAX_PLAN_MOVES)
		throw new PlanTooLong(`The plan has more than the limit of ${withCommas(MAX_PLAN_MOVES)} moves.`);
}
