import type {HeuristicView} from '../types.js';
import * as bestOfTwo from './built-in/best-of-two.js';
import * as escort from './built-in/escort.js';
import * as fastestFirst from './built-in/fastest-first.js';
import * as greedy from './built-in/greedy.js';
import * as slowTogether from './built-in/slow-together.js';

/** A heuristic with its name. What `choose` returns is checked, so it may be anything. */
export type Contestant = {
	name: string;
	description: string;
	choose: (view: HeuristicView, move: number) => unknown;
};

const MODULES = {
	escort,
	'fastest-first': fastestFirst,
	'slow-together': slowTogether,
	greedy,
	'best-of-two': bestOfTwo,
};

export const BUILT_IN: readonly Contestant[] = Object.entries(MODULES).map(([name, module]) => ({
	name,
	description: module.description,
	choose: module.default,
}));
