import {InputError} from '../puzzle/errors.js';
import {MAX_EXACT_TICKS, MAX_PEOPLE} from '../puzzle/limits.js';
import {clockOf, positionOf, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import {type Review, reviewRun} from './review.js';

/** `review` is left out for a puzzle too large to review move by move. */
export type Ruling = {run: Run; optimum: number; gap: number; review?: Review};

export function referee(run: Run): Ruling {
	const {puzzle, start} = run;
	if (clockOf(run) >= MAX_EXACT_TICKS) {
		throw new InputError("The plan's total passes the limit of 15 digits and would not be exact.");
	}
	const optimum = bestFinish(puzzle, start).cost;
	const gap = clockOf(run) + bestFinish(puzzle, positionOf(run)).cost - optimum;
	if (puzzle.people.length > MAX_PEOPLE.review) return {run, optimum, gap};
	return {run, optimum, gap, review: reviewRun(run)};
}
