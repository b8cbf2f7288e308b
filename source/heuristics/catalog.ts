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

/** A rule that knows nothing of twists, made legal under them. */
function plainRule(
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

export const PLAIN_RULES: readonly NamedHeuristic[] = [
	plainRule('escort', escort),
	plainRule('fastest-first', fastestFirst),
	plainRule('slow-together', slowTogether),
	plainRule('greedy', greedy),
	plainRule('best-of-two', bestOfTwo),
];

export const MADE_FOR_TWISTS: readonly NamedHeuristic[] = [
	{name: 'look-ahead', description: lookAhead.description, choose: lookAhead.default},
	{name: 'plain-guided', description: plainGuided.description, choose: plainGuided.default},
	{name: 'two-guides', description: twoGuides.description, choose: twoGuides.default},
];

export const BUILT_IN: readonly NamedHeuristic[] = [...PLAIN_RULES, ...MADE_FOR_TWISTS];

/** Those made for twists sit out plain puzzles, whose grades and results therefore do not depend on them. */
export function builtInFor({twists}: Pick<Puzzle, 'twists'>): readonly NamedHeuristic[] {
	return twists ? BUILT_IN : PLAIN_RULES;
}

/** The heuristics that define the grades of the dailies. To add one here would change every released day. */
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
