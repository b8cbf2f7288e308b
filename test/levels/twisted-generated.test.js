import {hash} from 'node:crypto';
import {expect, test} from 'vitest';
import {MISTAKE_KINDS} from '../../source/coach/mistake-kinds.js';
import {diagnose} from '../../source/coach/reasons.js';
import {gradersFor} from '../../source/heuristics/catalog.js';
import {totalOf} from '../../source/heuristics/play-out.js';
import {builtInRuns} from '../../source/heuristics/ranking.js';
import {dailyGame} from '../../source/levels/daily.js';
import {drillRound} from '../../source/levels/drills.js';
import {generateTwistedPuzzle, trapsIn} from '../../source/levels/twisted-generator.js';
import {legalGroups} from '../../source/puzzle/groups.js';
import {OPENING} from '../../source/puzzle/position.js';
import {createPuzzle, toDraft, withoutTwists} from '../../source/puzzle/puzzle.js';
import {seeded} from '../../source/puzzle/random.js';
import {clockOf, nextStep, positionOf} from '../../source/puzzle/run.js';
import {bestFinish, bestRun} from '../../source/solver/index.js';
import {call} from '../support/call.js';
import {puzzleOf} from '../support/puzzles.js';

test('twisted puzzles have the traps of their grade, and only easy ones may be solved by a grading heuristic', () => {
	for (let seed = 0; seed < 25; seed++) {
		const [easy, medium, hard] = ['easy', 'medium', 'hard'].map((grade) => {
			const best = bestRun(createPuzzle(generateTwistedPuzzle(seeded(seed), grade)), OPENING);
			return {
				isSolved: builtInRuns(best, gradersFor(best.puzzle)).some(({run}) => totalOf(run) === clockOf(best)),
				traps: trapsIn(best),
			};
		});
		expect([medium.isSolved, hard.isSolved]).toEqual([false, false]);
		expect([easy.traps <= 1, [1, 2].includes(medium.traps), hard.traps >= 2]).toEqual([true, true, true]);
	}
});

test('twisted dailies stay within their limits, vary over any year, and are unchanged for 2027', () => {
	const released = [];
	const plans = Array.from({length: 2 * 365}, (_, day) => {
		const date = new Date(Date.UTC(2026, 11, 1 + day)).toISOString().slice(0, 10);
		const {puzzle} = dailyGame(date, date, 'twisted');
		const {cost, moves} = bestFinish(puzzle, OPENING);
		const {times, twists} = toDraft(puzzle);
		expect(cost).toBeGreaterThan(bestFinish(withoutTwists(puzzle), OPENING).cost);
		expect(times.length).toBeLessThanOrEqual(9);
		expect(puzzle.byPace).not.toEqual(puzzle.people);
		expect([...(twists.weights ?? []), twists.maxWeight ?? 0].filter((weight) => weight % 10)).toEqual([]);
		expect(moves().length).toSatisfy((count) => count >= 7 && count <= 13);
		if (date.startsWith('2027')) released.push(toDraft(puzzle));
		const trips = moves().filter((_, move) => move % 2 === 0);
		return trips
			.map((trip) =>
				trip
					.map((person) => puzzle.byPace.indexOf(person))
					.sort()
					.join(''),
			)
			.sort()
			.join();
	});
	expect(hash('sha1', JSON.stringify(released))).toBe('98249f17a248fb28c1aecef4f0de021a7cbe5b46');
	for (let first = 0; first <= 365; first++) {
		const days = new Map();
		for (const plan of plans.slice(first, first + 365)) days.set(plan, (days.get(plan) ?? 0) + 1);
		expect(days.size).toBeGreaterThanOrEqual(200);
		expect(Math.max(...days.values())).toBeLessThanOrEqual(15);
	}
});

test.each([
	[
		'2026-12-21',
		2,
		[18, 12, 1, 14, 10, 6],
		{weights: [20, 40, 50, 50, 40, 80], maxWeight: 100, children: ['A', 'E']},
	],
	[
		'2026-12-24',
		2,
		[14, 4, 13, 18, 3, 1, 5],
		{
			apart: [
				['A', 'B'],
				['A', 'E'],
				['D', 'F'],
				['E', 'G'],
			],
			children: ['D', 'F'],
		},
	],
	[
		'2026-12-27',
		3,
		[1, 14, 5, 15, 10, 7, 17, 4],
		{
			weights: [40, 30, 20, 100, 50, 110, 90, 90],
			maxWeight: 200,
			apart: [
				['A', 'B'],
				['D', 'G'],
			],
			children: ['A', 'B', 'C'],
		},
	],
	[
		'2027-03-10',
		3,
		[5, 4, 3, 23, 11, 19, 12],
		{weights: [70, 100, 70, 40, 50, 70, 90], maxWeight: 190, apart: [['B', 'C']]},
	],
	[
		'2028-02-29',
		2,
		[20, 25, 6, 5, 1],
		{weights: [50, 100, 60, 30, 40], maxWeight: 130, children: ['D', 'E']},
	],
])('the twisted puzzle of %s is the same everywhere', async (date, capacity, times, twists) => {
	const daily = JSON.parse(
		(await call(`daily --twisted --date ${date} --json`, {env: {TZ: 'Asia/Tokyo'}})).stdout,
	);
	expect([daily.capacity, daily.people.map(({time}) => time), daily.twists]).toEqual([
		capacity,
		times,
		twists,
	]);
});

test.each(Object.keys(MISTAKE_KINDS).filter((kind) => kind !== 'other'))(
	'a twisted %s mistake brings twisted drills of its kind',
	(kind) => {
		const run = {
			puzzle: puzzleOf([1, 2, 5], 2, {twists: {children: ['A'], apart: [['B', 'C']]}}),
			start: OPENING,
			steps: [],
		};
		const fresh = drillRound(
			seeded(1),
			{mistakes: Array(45).fill({run, kind}), widestBridge: 3},
			'2026-12-21',
		).filter((drill) => !drill.isOwn && drill.run.puzzle.twists);
		expect(fresh.length).toBeGreaterThan(4);
		for (const {run} of fresh) {
			const before = positionOf(run);
			expect(
				legalGroups(run.puzzle, before).map((group) => diagnose(run.puzzle, nextStep(run, group))?.kind),
			).toContain(kind);
		}
	},
);

test('an expert puzzle is small, and every built-in heuristic misses it', () => {
	for (let seed = 0; seed < 15; seed++) {
		const best = bestRun(createPuzzle(generateTwistedPuzzle(seeded(seed), 'expert')), OPENING);
		const totals = Object.fromEntries(builtInRuns(best).map(({name, run}) => [name, totalOf(run)]));
		expect(Math.min(totals['two-guides'], ...Object.values(totals))).toBeGreaterThan(clockOf(best));
		expect(best.puzzle.people.length).toBeLessThanOrEqual(7);
	}
});
