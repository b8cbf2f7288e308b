import type {Run} from '../puzzle/run.js';
import {type Diagnosis, diagnose} from './reasons.js';

/** For each move of a run, what was wrong with it, or nothing. */
export type Review = (Diagnosis | undefined)[];

export function reviewRun({puzzle, steps}: Run): Review {
	// A long plan mostly goes round in circles.
	const known = new Map<string, Diagnosis | undefined>();
	return steps.map((step) => {
		const key = `${step.before.north.toString(32)} ${step.after.north.toString(32)}`;
		if (!known.has(key)) known.set(key, diagnose(puzzle, step));
		return known.get(key);
	});
}
