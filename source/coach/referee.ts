import {InputError} from '../puzzle/errors.js';
import {MAX_EXACT_TICKS, MAX_PEOPLE} from '../puzzle/limits.js';
import {clockOf, positionOf, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import {type Review, reviewRun} from './review.js';

/** A run against the optimum. For an unfinished one, `gap` is the time already lost. */
export type Measured = {run: Run; optimum: number; gap: number};

/** `review` is left out for a puzzle too large to review move by move. */
export type Ruling = Measured & {review?: Review};

export function measure(run: Run): Measured {
	const {puzzle, start} = run;
	if (clockOf(run) >= MAX_EXACT_TICKS) {
		throw new InputError("The plan's total passes the limit of 15 digits and would not be exact.");
	}
	const optimum = bestFinish(puzzle, start).cost;
	return {run, optimum, gap: clockOf(run) + bestFinish(puzzle, positionOf(run)).cost - optimum};
}

export function referee(run: Run): Ruling {
	const measured = measure(run);
	return run.puzzle.people.length > MAX_PEOPLE.review ? measured : {...measured, review: reviewRun(run)};
}
