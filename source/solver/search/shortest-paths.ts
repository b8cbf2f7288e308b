import FlatQueue from 'flatqueue';
import type {Position} from '../../puzzle/position.js';
import type {Group, Puzzle} from '../../puzzle/puzzle.js';
import {objectionTo} from '../../puzzle/rules.js';
import {
	everyone,
	forEachGroup,
	membersOf,
	type OnProgress,
	type Subset,
	slowestRank,
	southOf,
} from './subsets.js';

// Dijkstra's algorithm on the graph whose nodes are positions and whose edges are legal moves.

/**
 * A position as a number. The low bits are the Subset of people on the south bank, and the bit above them is
 * set when the torch is north.
 */
export type State = number;

/** The result of a search. */
export type Paths = {
	/** The least time from the source to each state, or Infinity if the search found no way there. */
	distance: Float64Array;
	/** For each state, the group (as a Subset) that makes the last move of a shortest path to it. */
	arrivedBy: Int32Array;
	/** For each group (as a Subset), 1 if a twist forbids it and otherwise 0. */
	forbidden: Uint8Array;
	/** The state at which the search stopped. */
	last: State;
	/** How many states the search had visited when it stopped. */
	reached: number;
};

export function stateOf(puzzle: Puzzle, position: Position): State {
	return southOf(puzzle, position) | (position.torch === 'north' ? everyone(puzzle) + 1 : 0);
}

/** Marks the groups that a twist forbids, so that the rules are asked about each group only once. */
function forbiddenGroups(puzzle: Puzzle): Uint8Array {
	const forbidden = new Uint8Array(everyone(puzzle) + 1);
	if (!puzzle.twists) return forbidden;
	forEachGroup(everyone(puzzle), puzzle.capacity, (group) => {
		if (objectionTo(puzzle, membersOf(puzzle, group))) forbidden[group] = 1;
	});
	return forbidden;
}

/** Searches outwards from `source`, until it reaches a goal or has visited every state that it can. */
export function shortestPaths(
	puzzle: Puzzle,
	source: State,
	isGoal: (state: State) => boolean,
	onProgress?: OnProgress,
): Paths {
	const all = everyone(puzzle);
	const torchNorth = all + 1;
	const times = Float64Array.from(puzzle.byPace, (person) => person.time);
	const forbidden = forbiddenGroups(puzzle);
	const distance = new Float64Array(2 * torchNorth).fill(Number.POSITIVE_INFINITY);
	const arrivedBy = new Int32Array(2 * torchNorth);
	// For each state, the sum of the sizes of the groups on the path to it.
	const walkers = new Uint16Array(2 * torchNorth);
	const queue = new FlatQueue<State>();
	distance[source] = 0;
	queue.push(source, 0);

	let state = source;
	let reached = 0;
	const relax = (group: Subset, size: number): void => {
		const next = state ^ group ^ torchNorth;
		const total = distance[state] + times[slowestRank(group)];
		if (total > distance[next] || forbidden[group]) return;
		if (total < distance[next]) queue.push(next, total);
		// With twists, prefer the equally quick path with fewer walkers, so that nobody crosses for nothing.
		else if (!puzzle.twists || walkers[state] + size >= walkers[next]) return;
		distance[next] = total;
		arrivedBy[next] = group;
		walkers[next] = walkers[state] + size;
	};
	while (queue.length > 0) {
		const queuedAt = queue.peekValue() ?? 0;
		state = queue.pop() ?? source;
		if (queuedAt > distance[state]) continue;
		if (++reached % 256 === 0) onProgress?.(reached / distance.length);
		if (isGoal(state)) break;
		const withTorch = state & torchNorth ? ~state & all : state;
		forEachGroup(withTorch, puzzle.capacity, relax);
	}
	return {distance, arrivedBy, forbidden, last: state, reached};
}

/** The moves of a shortest path, in order from the state `from` back to the source of the search. */
export function pathBack(puzzle: Puzzle, {distance, arrivedBy}: Paths, from: State): Group[] {
	const torchNorth = everyone(puzzle) + 1;
	const moves: Group[] = [];
	for (let at = from; distance[at] > 0; at ^= arrivedBy[at] | torchNorth)
		moves.push(membersOf(puzzle, arrivedBy[at]));
	return moves;
}
