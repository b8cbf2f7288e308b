import {afterCrossing, bankOf, type Position} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';

/** The best way to get everyone across from a position. */
export type Finish = {
	/** The least time that it takes, in ticks. */
	cost: number;
	/**
	 * A plan that takes that time. It is a function because finding the moves is about as much work again as
	 * finding the cost, and many callers need only the cost.
	 */
	moves: () => Group[];
};

/**
 * The move in which the fastest person on the north bank brings the torch back alone. Without twists this is
 * always a best move when the torch is north: see step 3 of docs/internals/proof.md.
 */
export function fastestReturn(puzzle: Puzzle, position: Position): {group: Group; after: Position} {
	const fastest = puzzle.byPace.findIndex((person) => bankOf(position, person) === 'north');
	const group = [puzzle.byPace[fastest]];
	return {group, after: afterCrossing(position, group)};
}
