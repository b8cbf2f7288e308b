import fc from 'fast-check';
import {expect, test} from 'vitest';
import {optionsAt} from '../../source/coach/options.js';
import {isFinished, OPENING} from '../../source/puzzle/position.js';
import {cross} from '../../source/puzzle/rules.js';
import {bestFinish} from '../../source/solver/index.js';
import {
	anyPuzzle,
	anySolvable,
	everyPosition,
	exhaustiveCosts,
	legalMoves,
	puzzleOf,
} from '../support/puzzles.js';

function checkOptions(puzzle, position, costOf) {
	const {best, count} = optionsAt(puzzle, position);
	const totals = legalMoves(puzzle, position)
		.map(({time, after}) => time + costOf(after))
		.sort((one, other) => one - other);
	expect(count).toBe(BigInt(totals.length));
	expect(best.map(({total}) => total)).toEqual(totals.length > 45 ? totals.slice(0, 10) : totals);
	expect(new Set(best.map(({group}) => group.map(({id}) => id).join())).size).toBe(best.length);
	for (const {group, time, left} of best) {
		const crossing = cross(puzzle, position, group);
		expect([time, left]).toEqual([crossing.time, costOf(crossing.after)]);
	}
}

test.each([
	['plain', anyPuzzle(5)],
	['twisted', anySolvable(5)],
])('every move of a small %s puzzle is listed, best first, at its true cost', (_rules, puzzles) => {
	fc.assert(
		fc.property(puzzles, (puzzle) => {
			const costOf = exhaustiveCosts(puzzle);
			for (const position of everyPosition(puzzle).filter((one) => Number.isFinite(costOf(one)))) {
				checkOptions(puzzle, position, costOf);
			}
		}),
		{numRuns: 30},
	);
});

test('the few best of a large puzzle are those that trying every move would find', () => {
	const sparse = fc.tuple(fc.bigInt(0n, 8191n), fc.bigInt(0n, 8191n)).map(([one, other]) => one & other);
	fc.assert(
		fc.property(anyPuzzle(13, 5, 9), sparse, fc.boolean(), (puzzle, few, isNorth) => {
			const all = (1n << BigInt(puzzle.people.length)) - 1n;
			const position = isNorth ? {north: all & ~few, torch: 'north'} : {north: all & few, torch: 'south'};
			fc.pre(!isFinished(puzzle, position));
			checkOptions(puzzle, position, (after) => bestFinish(puzzle, after).cost);
		}),
		{numRuns: 400},
	);
});

test('the few best of a wide twisted puzzle keep to its twists', () => {
	const twists = {apart: [['A', 'B']], children: ['C']};
	const puzzle = puzzleOf([1, 2, 4, 7, 11, 16, 22, 29], 3, {twists});
	expect(legalMoves(puzzle, OPENING).length).toBeGreaterThan(45);
	checkOptions(puzzle, OPENING, exhaustiveCosts(puzzle));
});
