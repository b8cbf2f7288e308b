import {InputError} from '../puzzle/errors.js';
import {MAX_EXACT_TICKS, MAX_PEOPLE} from '../puzzle/limits.js';
import {clockOf, positionOf, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import {type Review, reviewRun} from './review.js';

// Judges a whole run: how far it is from the optimum, and what was wrong with each move.

/** A run compared with the optimum. Times are in ticks. */
export type Measured = {
	run: Run;
	optimum: number;
	/**
	 * The run's total minus the optimum. For an unfinished run, it is the time that has already been lost.
	 */
	gap: number;
};

export type Ruling = Measured & {
	/** Left out if the puzzle is too large to review move by move. */
	review?: Review;
};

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
