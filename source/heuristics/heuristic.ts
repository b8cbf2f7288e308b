import type {Run} from '../puzzle/run.js';

/** The answer of a rule that has no line for a position. */
export const NO_MOVE = Symbol('no move');

/** A heuristic with its name. */
export type NamedHeuristic = {
	name: string;
	description: string;
	/** Picks the next move of a run. What it returns is checked, so it may be anything. */
	choose: (run: Run) => unknown;
	/** Set if it has no memory, and so is stuck once it meets a position again. It says where that can happen. */
	circles?: 'always' | 'under twists';
};
