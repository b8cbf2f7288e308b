import type {Run} from '../puzzle/run.js';
import {type Diagnosis, diagnose} from './reasons.js';
import {lossesOf} from './time-lost.js';

/** For each move of a run, what was wrong with it, or nothing. */
export type Review = (Diagnosis | undefined)[];

export function reviewRun(run: Run): Review {
	return lossesOf(run).map((lost, index) => diagnose(run.puzzle, run.steps[index], lost));
}
