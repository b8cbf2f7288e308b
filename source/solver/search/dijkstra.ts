import FlatQueue from 'flatqueue';
import type {Position} from '../../puzzle/position.js';
import type {Group, Puzzle} from '../../puzzle/puzzle.js';
import {
	type Budget,
	checkBudget,
	everyone,
	forEachGroup,
	membersOf,
	type OnProgress,
	type SearchResult,
	slowestRank,
	southOf,
} from './subsets.js';

const BUDGET: Budget = {people: 20, groups: 2.5e8};

/** Searches every legal move in both directions. It assumes nothing about good plans, so it checks the others. */
export function solveByDijkstra(puzzle: Puzzle, position: Position, onProgress?: OnProgress): SearchResult {
	checkBudget(puzzle, BUDGET, 1, 'the dijkstra method', 'The default method has no such limit.');
	const all = everyone(puzzle);
	const times = Float64Array.from(puzzle.byPace, (person) => person.time);

	// A state is the south set, with one more bit that is set while the torch is north.
	const torchNorth = all + 1;
	const start = southOf(puzzle, position) | (position.torch === 'north' ? torchNorth : 0);
	const distance = new Float64Array(2 * torchNorth).fill(Number.POSITIVE_INFINITY);
	const arrivedBy = new Int32Array(2 * torchNorth);
	const queue = new FlatQueue<number>();
	distance[start] = 0;

	let state = start;
	let states = 1;
	const relax = (group: number): void => {
		const next = state ^ group ^ torchNorth;
		const total = distance[state] + times[slowestRank(group)];
		if (total >= distance[next]) return;
		distance[next] = total;
		arrivedBy[next] = group;
		queue.push(next, total);
	};
	while (state & all) {
		forEachGroup(state & torchNorth ? ~state & all : state, puzzle.capacity, relax);
		let reached: number | undefined;
		do {
			reached = queue.peekValue();
			state = queue.pop() ?? 0;
		} while (reached !== undefined && reached > distance[state]);
		if (++states % 256 === 0) onProgress?.(states / distance.length);
	}

	const moves: Group[] = [];
	for (let at = state; at !== start; at ^= arrivedBy[at] | torchNorth)
		moves.push(membersOf(puzzle, arrivedBy[at]));
	return {cost: distance[state], moves: moves.reverse(), states};
}
