import type {Puzzle} from '../puzzle/puzzle.js';
import type {Run, Step} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';

export type Move = Omit<Step, 'elapsed'>;

/** The one measure of a move: its time, plus the cost to finish after it, less the cost to finish before it. */
export function lossOf(time: number, costBefore: number, costAfter: number): number {
	return time + costAfter - costBefore;
}

export function timeLost(puzzle: Puzzle, {before, after, time}: Move): number {
	return lossOf(time, bestFinish(puzzle, before).cost, bestFinish(puzzle, after).cost);
}

/** What each move of a run lost. Over a finished run these add up to the gap. */
export function lossesOf({puzzle, start, steps}: Run): number[] {
	const costs = [start, ...steps.map((step) => step.after)].map(
		(position) => bestFinish(puzzle, position).cost,
	);
	return steps.map((step, index) => lossOf(step.time, costs[index], costs[index + 1]));
}
