import {isFinished, type Position} from '../../puzzle/position.js';
import {type Puzzle, toDraft} from '../../puzzle/puzzle.js';
import type {Finish} from '../finish.js';
import {type Paths, pathBack, shortestPaths, stateOf} from './shortest-paths.js';
import {type Budget, everyone, groupsWeighed} from './subsets.js';

/** Told how far a table has got, and then that it is done. */
export type TableWatcher = {update: (share: number) => void; clear: () => void};

const tables = new WeakMap<Puzzle, Paths>();
/** A run that was just played is read back from the log as another object. It need not be solved again. */
let latest: {key: string; table: Paths} | undefined;
let watch: (() => TableWatcher) | undefined;

/** Any question about a twisted puzzle may be the one that makes its table, so waiting is reported from here. */
export function watchTables(startWatching: () => TableWatcher): void {
	watch = startWatching;
}

/** Every move can be walked back, so one search from the finish gives the cost of every position. */
function makeTable(puzzle: Puzzle): Paths {
	const watcher = watch?.();
	const finished = everyone(puzzle) + 1;
	const table = shortestPaths(puzzle, finished, () => false, watcher?.update);
	watcher?.clear();
	return table;
}

/** A plain puzzle needs no table to be solved, so it gets one only where that takes no noticeable time. */
const PLAIN_TABLE: Budget = {people: 16, groups: 3e6};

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

/** The best finish under any rules. Its cost is infinite where there is none. */
export function tableFinish(puzzle: Puzzle, position: Position): Finish {
	if (isFinished(puzzle, position)) return {cost: 0, moves: () => []};
	const table = tableOf(puzzle);
	const state = stateOf(puzzle, position);
	return {cost: table.distance[state], moves: () => pathBack(puzzle, table, state)};
}
