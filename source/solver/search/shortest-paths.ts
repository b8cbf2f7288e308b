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

/** A position as a number: the south set, with one more bit that is set while the torch is north. */
export type State = number;

export type Paths = {
	/** From the source to each state; infinite where there is no way. */
	distance: Float64Array;
	/** The last group on a shortest path to each state. */
	arrivedBy: Int32Array;
	/** Set for each group that a twist rules out. */
	forbidden: Uint8Array;
	/** The state at which the search stopped, and how many it had reached by then. */
	last: State;
	reached: number;
};

export function stateOf(puzzle: Puzzle, position: Position): State {
	return southOf(puzzle, position) | (position.torch === 'north' ? everyone(puzzle) + 1 : 0);
}

/** Asks the rules once about each group. */
function forbiddenGroups(puzzle: Puzzle): Uint8Array {
	const forbidden = new Uint8Array(everyone(puzzle) + 1);
	if (!puzzle.twists) return forbidden;
	forEachGroup(everyone(puzzle), puzzle.capacity, (group) => {
		if (objectionTo(puzzle, membersOf(puzzle, group))) forbidden[group] = 1;
	});
	return forbidden;
}

/** Dijkstra's search over every legal move, until it reaches a goal or runs out of states. */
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
		// Under twists a tie goes to the plan with the least walking, so that nobody crosses for nothing.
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

/** The groups on a shortest path, from a state back to the source. */
export function pathBack(puzzle: Puzzle, {distance, arrivedBy}: Paths, from: State): Group[] {
	const torchNorth = everyone(puzzle) + 1;
	const moves: Group[] = [];
	for (let at = from; distance[at] > 0; at ^= arrivedBy[at] | torchNorth)
		moves.push(membersOf(puzzle, arrivedBy[at]));
	return moves;
}
