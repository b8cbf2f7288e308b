import fc from 'fast-check';
import {expect, test} from 'vitest';
import {PLAIN_HEURISTICS} from '../../source/heuristics/catalog.js';
import {playedLike} from '../../source/heuristics/likeness.js';
import {builtInRuns, describePlace, rank, rankTrials} from '../../source/heuristics/ranking.js';
import {performNow} from '../../source/heuristics/task.js';
import {runTrials} from '../../source/heuristics/trials.js';
import {formatPlan} from '../../source/output/tables.js';
import {OPENING} from '../../source/puzzle/position.js';
import {createPuzzle} from '../../source/puzzle/puzzle.js';
import {clockOf, isComplete, movesOf} from '../../source/puzzle/run.js';
import {METHODS} from '../../source/solver/index.js';
import {anyPuzzle, classic, everyPosition, puzzleOf, runOf} from '../support/puzzles.js';

const runBy = (name, puzzle) =>
	builtInRuns({puzzle, start: OPENING}).find((entry) => entry.name === name).run;

test.each([
	['escort', 'A+E+F A A+C+D A A+B'],
	['fastest-first', 'A+B+C A A+D+E A A+F'],
	['slow-together', 'A+B+C A D+E+F B A+B'],
	['greedy', 'A+B A A+C+D A A+E+F'],
	['best-of-two', 'A+B+C A D+E+F B A+B'],
])('%s plays by its rule', (name, plan) => {
	expect(formatPlan(movesOf(runBy(name, puzzleOf([1, 2, 9, 10, 11, 12], 3))))).toBe(plan);
});

test('each finishes legally at any capacity, from any position', () => {
	fc.assert(
		fc.property(anyPuzzle(7, 8), (puzzle) =>
			everyPosition(puzzle).every((start) => builtInRuns({puzzle, start}).every(({run}) => isComplete(run))),
		),
	);
});

test('best-of-two is optimal from the start on a bridge for two', () => {
	fc.assert(
		fc.property(
			anyPuzzle(11, 2),
			(puzzle) => clockOf(runBy('best-of-two', puzzle)) === METHODS.dp(puzzle, OPENING).cost,
		),
		{numRuns: 500},
	);
});

test('ranks a run, and names the heuristic it resembles, preferring one that the campaign teaches', () => {
	const rivals = builtInRuns({puzzle: classic, start: OPENING});
	const likeness = (plan) => playedLike(runOf(classic, plan))?.name;
	expect(['A+D A A+C A A+B', 'A+B A A+C A A+D', 'A+B B C+D A A+B', 'C+D C A+C A A+B'].map(likeness)).toEqual([
		'escort',
		'escort',
		'slow-together',
		undefined,
	]);
	const four = rivals.filter(({name}) => ['escort', 'greedy', 'slow-together', 'best-of-two'].includes(name));
	expect(rank(four.slice(1)).map(describePlace)).toEqual(['tied 1st', 'tied 1st', '3rd']);
	expect(rank(four).map(({place}) => place)).toEqual([1, 1, 3, 3]);
});

test.each([
	['everyone crosses at once', {times: [1, 2]}, 'A+B', undefined],
	['equal times hide who walks back', {times: [2, 2, 2, 2]}, 'A+B A C+D B A+B', 'slow-together'],
	[
		'a twist keeps the fastest from escorting',
		{times: [1, 2, 5, 10], twists: {apart: [['A', 'D']]}},
		'B+D B A+C A A+B',
		undefined,
	],
	[
		'a twist leaves the ferry alone',
		{times: [1, 2, 5, 10], twists: {apart: [['A', 'D']]}},
		'A+B A C+D B A+B',
		'slow-together',
	],
])('a run is likened only to a description that is true of it, when %s', (_when, draft, plan, name) => {
	expect(playedLike(runOf(createPuzzle(draft), plan))?.name).toBe(name);
});

test('trials are ranked by mean gap, with those that got stuck last', () => {
	const scores = [
		{name: 'never finishes', stuckShare: 1, meanGapPercent: null},
		{name: 'seldom stuck', stuckShare: 0.01, meanGapPercent: 0},
		{name: 'slow', meanGapPercent: 30},
		{name: 'quick', stuckShare: 0, meanGapPercent: 2},
	];
	expect(rankTrials(scores).map(({name}) => name)).toEqual([
		'quick',
		'slow',
		'seldom stuck',
		'never finishes',
	]);
});

test.each([2, 3])('counterexamples at capacity %i are real, and small', (capacity) => {
	const standings = performNow(runTrials(PLAIN_HEURISTICS, {trials: 100, people: 10, capacity, seed: 5}));
	const unbeaten = standings.filter(({counterexample}) => !counterexample);
	expect(unbeaten.map(({name, optimalShare}) => [name, optimalShare])).toEqual(
		capacity === 2 ? [['best-of-two', 1]] : [],
	);
	for (const {name, counterexample: found} of standings.filter(({counterexample}) => counterexample)) {
		const puzzle = puzzleOf(found.times, capacity);
		expect([clockOf(runBy(name, puzzle)), METHODS.dijkstra(puzzle, OPENING).cost]).toEqual([
			found.total,
			found.optimum,
		]);
		expect(found.total).toBeGreaterThan(found.optimum);
		expect(Math.max(found.times.length, ...found.times)).toBeLessThanOrEqual(capacity === 2 ? 4 : 9);
	}
});
