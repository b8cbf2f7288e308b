import fc from 'fast-check';
import {expect, test} from 'vitest';
import {banksOf, maskOf, OPENING} from '../../source/puzzle/position.js';
import {clockOf, isComplete, replay} from '../../source/puzzle/run.js';
import {bestFinish} from '../../source/solver/index.js';
import {lineUp} from '../../source/solver/polynomial/lineup.js';
import {fillTable} from '../../source/solver/polynomial/recurrence.js';
import {anyPuzzle, everyPosition, exhaustiveCosts, puzzleOf} from '../support/puzzles.js';

function expectPlayable(puzzle, position) {
	const {cost, moves} = bestFinish(puzzle, position);
	const run = replay(puzzle, position, moves());
	expect([isComplete(run), clockOf(run)]).toEqual([true, cost]);
	return cost;
}

test.each([
	['Rote 2002', [1, 2, 5, 10], 2, 17],
	['Sniedovich 2002', [1, 2, 10, 11], 2, 18],
	['Escape from Zurg', [5, 10, 20, 25], 2, 60],
	['a short group on a wide bridge', [1, 2, 10, 10, 10], 3, 17],
	['one person', [7], 2, 7],
	['room for all', [1, 2, 10, 5], 6, 10],
])('%s', (_source, times, capacity, optimum) => {
	expect(expectPlayable(puzzleOf(times, capacity), OPENING)).toBe(optimum);
});

test('matches a search over every legal move, on every position', () => {
	fc.assert(
		fc.property(anyPuzzle(8, 6), (puzzle) => {
			const costOf = exhaustiveCosts(puzzle);
			for (const position of everyPosition(puzzle)) {
				expect(expectPlayable(puzzle, position)).toBe(costOf(position));
			}
		}),
		{numRuns: 150},
	);
});

// Large puzzles with a few very fast people, and then batches of people with nearly equal times. Their best
// plans send many trips that need someone else to bring the torch back, and make up for those walks back
// late. (docs/internals/solvers.md calls this building up debt.)
const crowd = fc
	.record({
		guides: fc.array(fc.integer({min: 1, max: 40}), {maxLength: 7}),
		runs: fc.array(fc.tuple(fc.integer({min: 1, max: 150}), fc.integer({min: 30, max: 400}), fc.nat(9)), {
			minLength: 1,
			maxLength: 5,
		}),
		capacity: fc.integer({min: 2, max: 7}),
		across: fc.uniqueArray(fc.nat(14), {maxLength: 8}),
	})
	.map(({guides, runs, capacity, across}) => {
		const rest = runs.flatMap(([time, length, spread]) =>
			Array.from({length}, (_, i) => time + (i % (spread + 1))),
		);
		const puzzle = puzzleOf([...guides, ...rest], capacity);
		return [puzzle, {north: maskOf(across.map((rank) => puzzle.byPace[rank])), torch: 'south'}];
	});

test('the corridor and the rule for two give the cost of the whole table', () => {
	fc.assert(
		fc.property(crowd, ([puzzle, position]) => {
			const lineup = lineUp(puzzle, banksOf(puzzle.byPace, position));
			const {cost} = fillTable(lineup, false).closing;
			expect([fillTable(lineup, true).closing.cost, bestFinish(puzzle, position).cost]).toEqual([cost, cost]);
		}),
		{numRuns: 600},
	);
});

test('plans for large positions are legal and cost what was promised', () => {
	fc.assert(
		fc.property(crowd, ([puzzle, position]) => expectPlayable(puzzle, position) > 0),
		{numRuns: 150},
	);
});

test('orders a plan that mixes shuttles and escorts while a guide starts north', () => {
	expect(expectPlayable(puzzleOf(Array(66).fill(1)), {north: 1n, torch: 'south'})).toBe(127);
});

test('the corridor grows in step with the puzzle, ties or not', () => {
	for (const timeAt of [() => 7, (index) => index + 1]) {
		const times = Array.from({length: 20_000}, (_, index) => timeAt(index));
		const puzzle = puzzleOf(times, 3);
		expect(fillTable(lineUp(puzzle, {south: puzzle.byPace, north: []})).corridor.states).toBeLessThan(
			40 * times.length,
		);
	}
});
