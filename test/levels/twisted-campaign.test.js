import {expect, test} from 'vitest';
import {levelGame} from '../../source/levels/campaign.js';
import {TWISTED_LEVELS} from '../../source/levels/chapters/twisted.js';
import {clockOf, isComplete, positionOf} from '../../source/puzzle/run.js';
import {twistsBite} from '../../source/solver/index.js';
import {runOf} from '../support/puzzles.js';
import {everyBestPlan, exhaustiveCosts, returns, trips, typedAs} from '../support/search.js';

/**
 * For each level: the plan that its lesson teaches, tempting first moves that lose time, and first moves that
 * a twist forbids.
 */
const PLANS = {
	'light-runner': {lesson: 'B+D B B+C B A+B', forbidden: ['A+D', 'A+B A C+D'], loses: ['A+B A']},
	'fast-passenger': {lesson: 'B+C B A+D C B+C', forbidden: ['A+B'], loses: ['A+D', 'B+C B A+D A']},
	'walk-alone': {lesson: 'B+C B D+E C B+C B A C B+C', forbidden: ['A+B'], loses: ['A+E', 'B+C B A+E']},
	'full-by-weight': {lesson: 'A+B+D A E+F B A+B+C', forbidden: ['A+B+C A D+E+F'], loses: ['A+B+F', 'B+D+F']},
	'next-best-partner': {lesson: 'A+B A C+E B A+D A A+B', forbidden: ['A+B A D+E'], loses: ['A+E A A+D']},
	'go-between': {lesson: 'A+C A D+E C B+C C A+C', forbidden: ['A+B'], loses: ['A+E']},
	'stay-put': {lesson: 'A+E A A+C A B+D C A+C', forbidden: ['A+B'], loses: ['A+E A A+C A B+D B', 'B+E']},
	'young-runner': {lesson: 'B+D B B+C B A+B', forbidden: ['A+B A'], loses: ['A+B B C+D']},
	'hand-in-hand': {lesson: 'A+B A D+F B A+B A C+E B A+B', forbidden: ['A+B A E+F'], loses: ['A+B A C+D']},
	'grown-up-guides': {lesson: 'A+C+D C E+F+G D B+C+D', forbidden: ['A+B'], loses: ['A+B+C']},
	'fewest-choices': {lesson: 'E+F E C+E E A+D C C+E A A+B', forbidden: ['A+C', 'B+D'], loses: ['D+F']},
	'last-bridge': {
		lesson: 'A+F+G A A+C+E E B A A+D+E',
		forbidden: ['A+B'],
		loses: ['A+F+G A B+C+D', 'A+F+G A A+C+D'],
	},
};

test.each(TWISTED_LEVELS)('in $id the lesson wins, and the tempting plans lose or are forbidden', (level) => {
	const {puzzle, start} = levelGame(level);
	const {lesson, loses, forbidden} = PLANS[level.id];
	const costOf = exhaustiveCosts(typedAs(puzzle, level));
	const taught = runOf(puzzle, lesson);
	expect([twistsBite(puzzle, start), isComplete(taught), clockOf(taught)]).toEqual([
		true,
		true,
		costOf(start),
	]);
	for (const opening of loses) {
		const run = runOf(puzzle, opening);
		expect(clockOf(run) + costOf(positionOf(run)), opening).toBeGreaterThan(costOf(start));
	}
	for (const opening of forbidden) expect(() => runOf(puzzle, opening)).toThrow(/bears|rivals|adult/);
});

/**
 * Levels whose lesson leaves a choice open, with the ids of the two people who may swap places in the plan.
 */
const EITHER = {'next-best-partner': 'DE', 'stay-put': 'DE', 'hand-in-hand': 'EF'};

test.each(TWISTED_LEVELS)('every best plan of $id makes the crossings that its lesson teaches', (level) => {
	const puzzle = typedAs(levelGame(level).puzzle, level);
	const [one, other] = EITHER[level.id] ?? [];
	const spell = (group) => group.map(({id}) => (id === other ? one : id)).join('');
	const crossings = (plan) => `${trips(plan).map(spell).sort()} / ${returns(plan).map(spell).sort()}`;
	const taught = runOf(puzzle, PLANS[level.id].lesson);
	expect(new Set(everyBestPlan(puzzle, taught.start).map(crossings))).toEqual(
		new Set([crossings(taught.steps)]),
	);
});
