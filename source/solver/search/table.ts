import {isFinished, type Position} from '../../puzzle/position.js';
import {type Puzzle, toDraft} from '../../puzzle/puzzle.js';
import type {Finish} from '../finish.js';
import {type Paths, pathBack, shortestPaths, stateOf} from './shortest-paths.js';
import {type Budget, everyone, groupsWeighed} from './subsets.js';

// A puzzle's "table" holds the least time to finish from every position. It is built the first time it is
// needed, and then cached. Puzzles with twists are solved by looking positions up in it.

/** Shows progress while a table is built. */
export type TableWatcher = {
	/** Called with the fraction that is done, from 0 to 1. */
	update: (share: number) => void;
	/** Called when the table is complete. */
	clear: () => void;
};

const tables = new WeakMap<Puzzle, Paths>();
/**
 * The last table built, with its puzzle as JSON. Reading a game back from a saved file makes a new `Puzzle`
 * object, which `tables` would not recognise. This saves solving the puzzle again.
 */
let latest: {key: string; table: Paths} | undefined;
let watch: (() => TableWatcher) | undefined;

/**
 * Sets a function to call whenever a table starts to be built. Any question about a puzzle with twists may be
 * the one that builds its table, so progress is reported from here and not by each caller.
 */
export function watchTables(startWatching: () => TableWatcher): void {
	watch = startWatching;
}

/**
 * Every move can be reversed and takes the same time in reverse, so one search outwards from the finish gives
 * the cost of every position.
 */
function makeTable(puzzle: Puzzle): Paths {
	const watcher = watch?.();
	const finished = everyone(puzzle) + 1;
	const table = shortestPaths(puzzle, finished, () => false, watcher?.update);
	watcher?.clear();
	return table;
}

/**
 * A puzzle without twists can be solved without a table, and uses one only to learn about all its best plans.
 * So its table is built only if the puzzle is small enough for the player not to notice the wait.
 */
const PLAIN_TABLE: Budget = {people: 16, groups: 3e6};

/** Whether `tableOf` may be used on this puzzle. The table need not have been built yet. */
export function hasTable({twists, people: {length}, capacity}: Puzzle): boolean {
	if (twists) return true;
	return length <= PLAIN_TABLE.people && groupsWeighed(length, capacity, 1) <= PLAIN_TABLE.groups;
}

export function tableOf(puzzle: Puzzle): Paths {
	const known = tables.get(puzzle);
	if (known) return known;
	const key = JSON.stringify(toDraft(puzzle));
	if (latest?.key !== key) latest = {key, table: makeTable(puzzle)};
	tables.set(puzzle, latest.table);
	return latest.table;
}

/** The best finish, looked up in the table. Its cost is Infinity if there is no way to finish. */
export function tableFinish(puzzle: Puzzle, position: Position): Finish {
	if (isFinished(puzzle, position)) return {cost: 0, moves: () => []};
	const table = tableOf(puzzle);
	const state = stateOf(puzzle, position);
	return {cost: table.distance[state], moves: () => pathBack(puzzle, table, state)};
}
