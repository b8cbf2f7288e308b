import fc from 'fast-check';
import {expect, test} from 'vitest';
import {ledgerOf} from '../../source/coach/ledger.js';
import {reviewRun} from '../../source/coach/review.js';
import {score} from '../../source/index.js';
import {formatSum} from '../../source/output/json-reason.js';
import {fromTicks} from '../../source/puzzle/puzzle.js';
import {anyPuzzle, anyRun, anyTwistedRun, groupOf, puzzleOf, startOf} from '../support/puzzles.js';

const sum = (numbers) => Number(numbers.reduce((total, one) => total + one, 0).toFixed(3));
const timesOf = (entries) => entries.map(({pacer}) => pacer.time);

test('the ledger of A+D on 2 4 11 20 is 11 + 2 against 4 + 4, and a sound move has none', () => {
	const [costly, sound] = score([2, 4, 11, 20], 'A+D A').moves;
	expect(costly).toMatchObject({lost: 5, ledger: {played: [11, 2], best: [4, 4]}});
	expect(sound).not.toHaveProperty('ledger');
});

test.each([
	['plain', anyRun(9)],
	['twisted', anyTwistedRun(6)],
])('in a %s run the sides share no time, and differ by the loss', (_rules, runs) => {
	let ledgers = 0;
	fc.assert(
		fc.property(runs, (run) => {
			for (const diagnosis of reviewRun(run)) {
				if (!diagnosis) continue;
				ledgers++;
				const {played, best} = diagnosis.ledger;
				expect(timesOf(played).filter((time) => timesOf(best).includes(time))).toEqual([]);
				expect(sum(timesOf(played)) - sum(timesOf(best))).toBe(diagnosis.lost);
			}
		}),
		{numRuns: 300},
	);
	expect(ledgers).toBeGreaterThan(500);
});

test("the library's ledger is in minutes, like its loss", () => {
	fc.assert(
		fc.property(anyRun(7), (run) => {
			const {puzzle, steps} = run;
			const times = puzzle.people.map(({time}) => fromTicks(puzzle, time));
			const plan = steps.map(({group}) => group.map(({id}) => id));
			for (const {lost, ledger = {played: [], best: []}} of score(
				{times, capacity: puzzle.capacity},
				plan,
				startOf(run),
			).moves) {
				expect(sum([...ledger.played, -sum(ledger.best)])).toBe(lost);
			}
		}),
	);
});

test('a sum that is shortened to fit still adds up', () => {
	fc.assert(
		fc.property(anyPuzzle(20, 2, 2), (puzzle) => {
			const entries = puzzle.byPace.toReversed().map((pacer) => ({pacer, from: 'south'}));
			const text = formatSum(puzzle, entries);
			const numbers = text.match(/[\d.]+/g).map(Number);
			const whole = fromTicks(puzzle, sum(timesOf(entries)));
			expect([sum(numbers.slice(0, -1)), numbers.at(-1)]).toEqual([whole, whole]);
			expect(text.length).toBeLessThanOrEqual(100);
		}),
	);
});

test('a crossing cancels against its twin, then against one as long the same way, then either way', () => {
	const puzzle = puzzleOf([1, 5, 5, 9]);
	const left = (played, best) => {
		const ledger = ledgerOf(
			'south',
			...[played, best].map((plan) => plan.split(' ').map((ids) => groupOf(puzzle, ids))),
		);
		return [ledger.played, ledger.best].map((side) =>
			side.map(({pacer, from}) => `${pacer.id} from ${from}`).join(),
		);
	};
	expect(left('B A C', 'C A D')).toEqual(['B from south', 'D from south']);
	expect(left('D B B', 'C A D')).toEqual(['B from north', 'A from north']);
	expect(left('A B D', 'C A D')).toEqual(['', '']);
});
