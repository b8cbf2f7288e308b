import {afterCrossing, bankOf, type Position} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';

/** The exact cost to finish. The moves cost as much again to find, so they are worked out on request. */
export type Finish = {cost: number; moves: () => Group[]};

/** With the torch north, the fastest person there brings it back: step 3 of docs/proof.md. */
export function fastestReturn(puzzle: Puzzle, position: Position): {group: Group; after: Position} {
	const fastest = puzzle.byPace.findIndex((person) => bankOf(position, person) === 'north');
	const group = [puzzle.byPace[fastest]];
	return {group, after: afterCrossing(position, group)};
}
