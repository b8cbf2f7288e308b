import type {Puzzle} from '../puzzle/puzzle.js';
import type {Run, Step} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';

export type Move = Omit<Step, 'elapsed'>;

/**
 * The time that a move loses: its own time, plus the least time to finish after it, minus the least time to
 * finish before it. A best move loses 0. Everything that judges a move uses this measure.
 */
export function lossOf(time: number, costBefore: number, costAfter: number): number {
	return time + costAfter - costBefore;
}

export function timeLost(puzzle: Puzzle, {before, after, time}: Move): number {
	return lossOf(time, bestFinish(puzzle, before).cost, bestFinish(puzzle, after).cost);
}

/** The time lost by each move of a run. For a finished run, these add up to its total minus the optimum. */
export function lossesOf({puzzle, start, steps}: Run): number[] {
	const costs = [start, ...steps.map((step) => step.after)].map(
		(position) => bestFinish(puzzle, position).cost,
	);
	return steps.map((step, index) => lossOf(step.time, costs[index], costs[index + 1]));
}
