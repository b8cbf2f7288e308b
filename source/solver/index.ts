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
// The subset DP is exported for more than solving: the explain command prints its table, and puzzles are
// graded by counting the choices that it lists.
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

// The solver's entry point, and the only file of it that other layers import. A puzzle without twists is
// solved in polynomial time (polynomial/), and one with twists by searching every position (search/).

export {type TableWatcher, watchTables} from './search/table.js';

/** Whether everyone can get across from this position. Only twists can make that impossible. */
export function canFinish(puzzle: Puzzle, position: Position): boolean {
	return !puzzle.twists || Number.isFinite(tableFinish(puzzle, position).cost);
}

/**
 * Throws an InputError that gives the cause if the puzzle is impossible. Checking the start is enough: every
 * move can be reversed, so no legal move leads to a dead end.
 */
export function checkSolvable(puzzle: Puzzle, start: Position): void {
	if (!canFinish(puzzle, start)) throw impossible(puzzle, start);
}

/**
 * The least time to finish from a position, and a plan that takes it. The method is chosen here, so callers
 * need not know which one answers. Throws an InputError if there is no way to finish.
 */
export function bestFinish(puzzle: Puzzle, position: Position): Finish {
	checkSolvable(puzzle, position);
	return puzzle.twists ? tableFinish(puzzle, position) : plainFinish(puzzle, position);
}

/** Whether the twists matter: the puzzle can still be solved, but takes longer than it would without them. */
export function twistsBite(puzzle: Puzzle, start: Position): boolean {
	return canFinish(puzzle, start) && bestFinish(puzzle, start).cost > plainFinish(puzzle, start).cost;
}

/** Completes a run with the best moves from where it has got to. */
export function finishBest(run: Run): Run {
	return replay(run.puzzle, run.start, [...movesOf(run), ...bestFinish(run.puzzle, positionOf(run)).moves()]);
}

export function bestRun(puzzle: Puzzle, start: Position): Run {
	return finishBest({puzzle, start, steps: []});
}

/** What a method found. `states` is how many states it visited, and is given only by dp and dijkstra. */
export type Solved = {cost: number; moves: Group[]; states?: number};

/** The methods that a user can choose between, with --method or the library's `method` option. */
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
