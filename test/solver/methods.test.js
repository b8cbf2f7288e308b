import fc from 'fast-check';
import {expect, test} from 'vitest';
import {OPENING} from '../../source/puzzle/position.js';
import {clockOf, isComplete, replay} from '../../source/puzzle/run.js';
import {METHODS} from '../../source/solver/index.js';
import {anyPuzzle, everyPosition, puzzleOf} from '../support/puzzles.js';

test('all three methods agree on every position, with plans that keep the rules', () => {
	fc.assert(
		fc.property(anyPuzzle(7, 6), (puzzle) => {
			for (const position of everyPosition(puzzle)) {
				const totals = Object.values(METHODS).flatMap((method) => {
					const {cost, moves} = method(puzzle, position);
					const run = replay(puzzle, position, moves);
					return [cost, isComplete(run) && clockOf(run)];
				});
				expect(new Set(totals).size).toBe(1);
			}
		}),
		{numRuns: 100},
	);
});

test('a short group is compared with those left behind, not with itself', () => {
	expect(METHODS.dp(puzzleOf([1, 2, 10, 10, 10], 3), OPENING)).toMatchObject({cost: 17, states: 32});
});

test.each(['dp', 'dijkstra'])('%s refuses a large puzzle before it starts', (method) => {
	expect(() => METHODS[method](puzzleOf(Array(22).fill(1), 6), OPENING)).toThrow(
		/at capacity 6 the limit .* is 1[89]/,
	);
});
