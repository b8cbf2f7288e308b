import type {Run} from '../puzzle/run.js';
import {type Diagnosis, diagnose} from './reasons.js';

/** One entry for each move of a run: what was wrong with the move, or undefined if it lost no time. */
export type Review = (Diagnosis | undefined)[];

export function reviewRun({puzzle, steps}: Run): Review {
	// A very long plan mostly repeats the same moves from the same positions, so each is diagnosed only once.
	const known = new Map<string, Diagnosis | undefined>();
	return steps.map((step) => {
		const key = `${step.before.north.toString(32)} ${step.after.north.toString(32)}`;
		if (!known.has(key)) known.set(key, diagnose(puzzle, step));
		return known.get(key);
	});
}
