import fc from 'fast-check';
import {expect, test} from 'vitest';
import {OPENING} from '../../source/puzzle/position.js';
import {cross} from '../../source/puzzle/rules.js';
import {clockOf, isComplete, replay} from '../../source/puzzle/run.js';
import {bestFinish, canFinish, METHODS} from '../../source/solver/index.js';
import {
	anySolvable,
	anyTwisted,
	everyPosition,
	exhaustiveCosts,
	groupOf,
	puzzleOf,
	withAnyStart,
} from '../support/puzzles.js';
import {everyBestPlan, mayCross} from '../support/search.js';

const names = ['Ada', 'Ben', 'Cleo', 'Dev'];
const classicWith = (twists) => puzzleOf([1, 2, 5, 10], 2, {names, twists});
const WEIGHTS = {weights: [60, 90, 50, 80], maxWeight: 140};

test.each([
	[WEIGHTS, 26, 'B+D', 'Ben and Dev weigh 170; the bridge bears 140.'],
	[{apart: [['A', 'B']]}, 26, 'A+B', 'Ada and Ben are rivals, and will not cross together.'],
	[{children: ['A', 'B']}, 30, 'A', 'Ada is a child, and cannot cross without an adult.'],
])('%j raises the optimum to %i, and refuses %s', (twists, optimum, ids, reason) => {
	const puzzle = classicWith(twists);
	expect(bestFinish(puzzle, OPENING).cost).toBe(optimum);
	for (const position of [OPENING, {north: 0b1011n, torch: 'north'}])
		expect(cross(puzzle, position, groupOf(puzzle, ids))).toMatchObject({legal: false, reason});
});

test('the rules allow just the groups that the twists describe, with exact weights', () => {
	fc.assert(
		fc.property(anyTwisted(6), fc.nat(), (puzzle, bits) => {
			const group = puzzle.people.filter(({index}) => (bits >> index) & 1);
			expect(cross(puzzle, OPENING, group).legal).toBe(mayCross(puzzle, group));
		}),
		{numRuns: 2000},
	);
});

test('the table and Dijkstra match an independent search on every position, possible or not', () => {
	const outcomes = new Set();
	fc.assert(
		fc.property(anyTwisted(6), (puzzle) => {
			const costOf = exhaustiveCosts(puzzle);
			for (const position of everyPosition(puzzle)) {
				const isPossible = Number.isFinite(costOf(position));
				outcomes.add(isPossible);
				expect(canFinish(puzzle, position)).toBe(isPossible);
				for (const method of [METHODS.auto, METHODS.dijkstra]) {
					if (!isPossible) {
						expect(() => method(puzzle, position)).toThrow('impossible');
						continue;
					}
					const {cost, moves} = method(puzzle, position);
					const run = replay(puzzle, position, moves);
					expect([cost, clockOf(run), isComplete(run)]).toEqual([costOf(position), cost, true]);
				}
			}
		}),
		{numRuns: 150},
	);
	expect(outcomes.size).toBe(2);
});

test.each([
	[{...WEIGHTS, weights: [60, 90, 50, 150]}, OPENING, 'Dev weighs more than the bridge bears.'],
	[{children: ['A', 'B', 'C', 'D']}, OPENING, 'Everyone is a child'],
	[
		{...WEIGHTS, maxWeight: 135, children: ['B']},
		OPENING,
		'Ben is a child, and no adult may cross with them.',
	],
	[{children: ['A']}, {north: 1n, torch: 'north'}, 'Nobody on the north bank may cross with the torch.'],
	[{...WEIGHTS, maxWeight: 90}, OPENING, 'No two people may cross together'],
	[{children: ['A', 'B'], apart: [['C', 'D']]}, OPENING, 'cannot get everyone across'],
])('an impossible puzzle names its cause (%#)', (twists, start, cause) => {
	expect(() => bestFinish(classicWith(twists), start)).toThrow(cause);
});

test('someone too heavy for the bridge is no obstacle once across', () => {
	const puzzle = classicWith({weights: [60, 60, 60, 500], maxWeight: 140});
	expect(bestFinish(puzzle, {north: 0b1000n, torch: 'south'}).cost).toBe(8);
});

test('of the best plans, the one given has the least walking', () => {
	const walking = (groups) => groups.flat().length;
	fc.assert(
		fc.property(withAnyStart(anySolvable(5)), ({puzzle, start}) => {
			const plans = everyBestPlan(puzzle, start);
			fc.pre(plans !== undefined);
			const least = Math.min(...plans.map((plan) => walking(plan.map(({group}) => group))));
			expect(walking(bestFinish(puzzle, start).moves())).toBe(least);
		}),
		{numRuns: 600},
	);
});
