import type {Position} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import {movesOf, positionOf, type Run, replay} from '../puzzle/run.js';
import type {Method} from '../types.js';
import type {Finish} from './finish.js';
import {impossible} from './impossible.js';
import {plainFinish} from './polynomial/plain-finish.js';
import {solveByDijkstra} from './search/dijkstra.js';
import {solveByDp} from './search/subset-dp.js';
import type {OnProgress} from './search/subsets.js';
import {tableFinish} from './search/table.js';

export {type BestPlans, bestPlans, type Span, type Trip} from './search/best-plans.js';
// The subset DP is also a subject in its own right: explain prints it, and grades count its decisions.
export {checkPlain, type Decision, DP_BUDGET, SubsetDp} from './search/subset-dp.js';
export {
	type Budget,
	checkBudget,
	everyone,
	membersOf,
	type OnProgress,
	type Subset,
	sizeOf,
} from './search/subsets.js';

export {type TableWatcher, watchTables} from './search/table.js';

export function canFinish(puzzle: Puzzle, position: Position): boolean {
	return !puzzle.twists || Number.isFinite(tableFinish(puzzle, position).cost);
}

/** Throws an InputError with the cause. From a start that passes, no legal move leads to a dead end. */
export function checkSolvable(puzzle: Puzzle, start: Position): void {
	if (!canFinish(puzzle, start)) throw impossible(puzzle, start);
}

/** The one question that the layers above ask. They never learn which method answered. */
export function bestFinish(puzzle: Puzzle, position: Position): Finish {
	checkSolvable(puzzle, position);
	return puzzle.twists ? tableFinish(puzzle, position) : plainFinish(puzzle, position);
}

/** Whether a puzzle can be solved, but only in more time than it would take without its twists. */
export function twistsBite(puzzle: Puzzle, start: Position): boolean {
	return canFinish(puzzle, start) && bestFinish(puzzle, start).cost > plainFinish(puzzle, start).cost;
}

/** The run so far, and then the best finish. */
export function finishBest(run: Run): Run {
	return replay(run.puzzle, run.start, [...movesOf(run), ...bestFinish(run.puzzle, positionOf(run)).moves()]);
}

export function bestRun(puzzle: Puzzle, start: Position): Run {
	return finishBest({puzzle, start, steps: []});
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
