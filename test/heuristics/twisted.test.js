import fc from 'fast-check';
import {expect, test} from 'vitest';
import {BUILT_IN, MADE_FOR_TWISTS, PLAIN_HEURISTICS} from '../../source/heuristics/catalog.js';
import {nearestLegal} from '../../source/heuristics/fallback.js';
import {playOut, totalOf} from '../../source/heuristics/play-out.js';
import {builtInRuns, rank} from '../../source/heuristics/ranking.js';
import {performNow} from '../../source/heuristics/task.js';
import {runTrials} from '../../source/heuristics/trials.js';
import {idsOf} from '../../source/puzzle/phrases.js';
import {OPENING} from '../../source/puzzle/position.js';
import {isComplete, positionOf, visitsTo} from '../../source/puzzle/run.js';
import {canFinish} from '../../source/solver/index.js';
import {
	anyPuzzle,
	anyTwisted,
	everyPosition,
	exhaustiveCosts,
	groupOf,
	puzzleOf,
} from '../support/puzzles.js';

test('every built-in heuristic stays legal from any start, and stops only at the finish or in a circle', () => {
	fc.assert(
		fc.property(anyTwisted(5), (puzzle) => {
			for (const start of everyPosition(puzzle).filter((position) => canFinish(puzzle, position))) {
				const ranked = rank(builtInRuns({puzzle, start}));
				expect(ranked.map(({run}) => isComplete(run)).join()).not.toContain('false,true');
				for (const {run} of ranked) expect(isComplete(run)).toBe(visitsTo(run, positionOf(run)) === 1);
			}
		}),
	);
});

test('the heuristics designed for twists also finish any puzzle without twists', () => {
	fc.assert(
		fc.property(anyPuzzle(30, 6), (puzzle) =>
			MADE_FOR_TWISTS.every((heuristic) => isComplete(performNow(playOut(heuristic, puzzle, OPENING)))),
		),
	);
});

test.each([
	[{apart: [['A', 'D']]}, 'A+D', 'B+D'],
	[{apart: [['A', 'D']]}, 'A+C', 'A+C'],
	[{children: ['A']}, 'A', 'B'],
	[{weights: [5, 5, 9, 9], maxWeight: 10}, 'C+D', 'A+B'],
])('under %j the group nearest to %s is %s', (twists, wanted, nearest) => {
	const puzzle = puzzleOf([1, 2, 5, 10], 2, {twists});
	expect(idsOf(nearestLegal(puzzle, OPENING, groupOf(puzzle, wanted)))).toBe(nearest);
});

test('in twisted trials the heuristics designed for twists do best, and every counterexample is real and small', () => {
	const standings = performNow(
		runTrials(BUILT_IN, {trials: 80, people: 7, capacity: 2, seed: 1, twisted: true}),
	);
	const stuck = standings.map(({stuckShare}) => stuckShare);
	expect(Math.max(...stuck.slice(PLAIN_HEURISTICS.length))).toBeLessThan(
		Math.min(...stuck.slice(0, PLAIN_HEURISTICS.length)),
	);
	standings.forEach(({counterexample: found}, place) => {
		const puzzle = puzzleOf(found.times, found.capacity, {twists: found.twists});
		expect(totalOf(performNow(playOut(BUILT_IN[place], puzzle, OPENING)))).toBe(found.total);
		expect(exhaustiveCosts(puzzle)(OPENING)).toBe(found.optimum);
		expect([found.total > found.optimum, Boolean(puzzle.twists), found.times.length <= 6]).toEqual([
			true,
			true,
			true,
		]);
	});
});

test.each([
	[2, 0.85],
	[3, 0.25],
])(
	'two-guides on a bridge for %i meets the optimum in at least %d of twisted trials, and is not stuck',
	(capacity, share) => {
		const [standing] = performNow(
			runTrials([BUILT_IN.at(-1)], {trials: 300, people: 8, capacity, seed: 1, twisted: true}),
		);
		expect(standing).toMatchObject({name: 'two-guides', stuckShare: 0});
		expect(standing.optimalShare).toBeGreaterThanOrEqual(share);
	},
);
