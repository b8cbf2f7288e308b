import {type Group, type Puzzle, withoutTwists} from '../puzzle/puzzle.js';
import {positionOf, type Run} from '../puzzle/run.js';
import type {HeuristicView, Person} from '../types.js';
import * as bestOfTwo from './built-in/best-of-two.js';
import * as escort from './built-in/escort.js';
import * as fastestFirst from './built-in/fastest-first.js';
import * as greedy from './built-in/greedy.js';
import * as lookAhead from './built-in/look-ahead.js';
import * as plainGuided from './built-in/plain-guided.js';
import * as slowTogether from './built-in/slow-together.js';
import * as twoGuides from './built-in/two-guides.js';
import {nearestLegal} from './fallback.js';
import type {NamedHeuristic} from './heuristic.js';
import {peopleIn, viewOf} from './view.js';

// Lists the built-in heuristics. Some are designed for "plain" puzzles, and some for puzzles with twists.

/**
 * Wraps a heuristic that knows nothing of twists. It is shown the puzzle without them, and if a twist forbids
 * the group that it picks, the most similar legal group goes instead.
 */
function plainHeuristic(
	name: string,
	rule: {description: string; default: (view: HeuristicView) => Person[]},
): NamedHeuristic {
	const choose = (run: Run): Group => {
		const position = positionOf(run);
		const {group} = peopleIn(run.puzzle, rule.default(viewOf(withoutTwists(run.puzzle), position)));
		return nearestLegal(run.puzzle, position, group);
	};
	return {name, description: rule.description, choose, circles: 'under twists'};
}

export const PLAIN_HEURISTICS: readonly NamedHeuristic[] = [
	plainHeuristic('escort', escort),
	plainHeuristic('fastest-first', fastestFirst),
	plainHeuristic('slow-together', slowTogether),
	plainHeuristic('greedy', greedy),
	plainHeuristic('best-of-two', bestOfTwo),
];

export const MADE_FOR_TWISTS: readonly NamedHeuristic[] = [
	{name: 'look-ahead', description: lookAhead.description, choose: lookAhead.default},
	{name: 'plain-guided', description: plainGuided.description, choose: plainGuided.default},
	{name: 'two-guides', description: twoGuides.description, choose: twoGuides.default},
];

export const BUILT_IN: readonly NamedHeuristic[] = [...PLAIN_HEURISTICS, ...MADE_FOR_TWISTS];

/**
 * The heuristics that play a puzzle by default. Those designed for twists are left out on a plain puzzle, so
 * they have no effect on its difficulty grade or on the results shown for it.
 */
export function builtInFor({twists}: Pick<Puzzle, 'twists'>): readonly NamedHeuristic[] {
	return twists ? BUILT_IN : PLAIN_HEURISTICS;
}

/**
 * The heuristics that decide how difficult a generated puzzle is. Do not add to this list: that would change
 * the daily puzzles, including those that people have already played.
 */
const GRADERS = [
	'escort',
	'fastest-first',
	'slow-together',
	'greedy',
	'best-of-two',
	'look-ahead',
	'plain-guided',
];

export function gradersFor(puzzle: Puzzle): readonly NamedHeuristic[] {
	return builtInFor(puzzle).filter(({name}) => GRADERS.includes(name));
}
