import type {Run} from '../puzzle/run.js';

/** What a player's workshop rule returns from `choose` when none of its lines fits the position. */
export const NO_MOVE = Symbol('no move');

export type NamedHeuristic = {
	name: string;
	description: string;
	/**
	 * Picks the next move of a run. It should return a list of people, but may be a player's own code, so the
	 * caller checks the result.
	 */
	choose: (run: Run) => unknown;
	/**
	 * Set if the heuristic always makes the same move in the same position, so that reaching a position twice
	 * means that it will loop for ever. The value says when to watch for that: on every puzzle, or only on
	 * those with twists.
	 */
	circles?: 'always' | 'under twists';
};
