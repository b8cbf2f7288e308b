import type {Position} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import {type Run, replay} from '../puzzle/run.js';
import type {Method} from '../types.js';
import type {Finish} from './finish.js';
import {plainFinish} from './polynomial/plain-finish.js';
import {solveByDijkstra} from './search/dijkstra.js';
import {solveByDp} from './search/subset-dp.js';
import type {OnProgress} from './search/subsets.js';

// The subset DP is also a subject in its own right: explain prints it, and grades count its decisions.
export {type Decision, DP_BUDGET, SubsetDp} from './search/subset-dp.js';
export {
	type Budget,
	checkBudget,
	everyone,
	membersOf,
	type OnProgress,
	type Subset,
	sizeOf,
} from './search/subsets.js';

/** The one question that the layers above ask. They never learn which method answered. */
export function bestFinish(puzzle: Puzzle, position: Position): Finish {
	return plainFinish(puzzle, position);
}

export function bestRun(puzzle: Puzzle, start: Position): Run {
	return replay(puzzle, start, bestFinish(puzzle, start).moves());
}

export type Solved = {cost: number; moves: Group[]; states?: number};

export const METHODS: Record<
	Method,
	(puzzle: Puzzle, position: Position, onProgress?: OnProgress) => Solved
> = {
	auto(puzzle, position) {
		const {cost, moves} = bestFinish(puzzle, position);
		return {cost, moves: moves()};
	},
	dp: solveByDp,
	dijkstra: solveByDijkstra,
};
