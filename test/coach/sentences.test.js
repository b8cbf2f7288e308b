import fc from 'fast-check';
import {expect, test} from 'vitest';
import {folded, totalOf} from '../../source/coach/outline.js';
import {diagnose} from '../../source/coach/reasons.js';
import {reviewRun} from '../../source/coach/review.js';
import {score} from '../../source/index.js';
import {dailyGame} from '../../source/levels/daily.js';
import {idList} from '../../source/puzzle/phrases.js';
import {banksOf} from '../../source/puzzle/position.js';
import {fromTicks} from '../../source/puzzle/puzzle.js';
import {canFinish} from '../../source/solver/index.js';
import {anyPuzzle, anyRun, anySolvable, puzzleOf, runOf, withAnyStart} from '../support/puzzles.js';
import {legalMoves} from '../support/search.js';
import {claimsOf} from '../support/sentences.js';

const anyWithTies = fc
	.tuple(
		fc.array(fc.constantFrom(1, 3, 3, 5, 11), {minLength: 3, maxLength: 7}),
		fc.integer({min: 2, max: 4}),
	)
	.map(([times, capacity]) => puzzleOf(times, capacity));

test('every sentence is true of the two plans beneath it, with equal times, groups that walk back, and any start', () => {
	const seen = new Set();
	fc.assert(
		fc.property(
			withAnyStart(fc.oneof(anyWithTies, anyPuzzle(7, 4, 3), anySolvable(6), anySolvable(7))),
			({puzzle, start}) => {
				fc.pre(canFinish(puzzle, start));
				const rowsOf = (outline) =>
					outline.map(({group, from, time}) => ({
						ids: idList(group),
						isBack: from === 'north',
						time: fromTicks(puzzle, time),
					}));
				for (const step of legalMoves(puzzle, start)) {
					const {idea, claim, outlines} = diagnose(puzzle, step) ?? {};
					if (!idea) continue;
					seen.add(claim.claim);
					const shown = {
						puzzle,
						played: rowsOf(outlines.played),
						best: rowsOf(outlines.best),
						south: idList(banksOf(puzzle.people, start).south),
					};
					const plans = [shown.played, shown.best].map((plan) =>
						plan.map(({ids}) => ids.join('+')).join(' '),
					);
					expect(claimsOf(idea, shown), [idea, ...plans].join('\n')).not.toContain(false);
				}
			},
		),
		{numRuns: Number(process.env.FUZZ_RUNS ?? 3000), endOnFailure: true},
	);
	expect(seen.size).toBe(20);
});

test('a group that is right but too early is told so, and is not advised to go', () => {
	const twists = {weights: [90, 70, 70, 50], maxWeight: 150};
	expect(reviewRun(runOf(puzzleOf([1, 2, 5, 10], 2, {twists}), 'A+D'))[0].idea).toMatch(
		/^The right group, but too early. First get/,
	);
	expect(score([1, 2, 5, 10], 'A+D', twists).moves[0].reason).not.toContain('rides free');
});

test.each([
	[[3, 3, 3, 11], 'B+C+D B+D', {capacity: 3}, 'must now walk back'],
	[[20, 1, 3], 'A', {apart: [['A', 'B']], north: ['C']}, 'sets the pace'],
])('the JSON reason for %j after %s no longer says what is false', (times, plan, options, falsehood) => {
	expect(score(times, plan, options).moves.at(-1).reason).not.toContain(falsehood);
});

test('a rival is not blamed for staying off a bridge that was full', () => {
	const {puzzle} = dailyGame('2026-12-24', '2026-12-24', 'twisted');
	const {idea, cause} = reviewRun(runOf(puzzle, 'B+E E A+D B C+G')).at(-1);
	expect(`${idea} ${cause?.claim}`).not.toMatch(/come along|guide-barred/);
});

test('the JSON names the kind of each mistake', () => {
	expect(score([1, 2, 5, 10], 'A+D A').moves.map(({kind}) => kind)).toEqual(['slow-apart', undefined]);
});

test('however far two plans are folded, each adds up to its total, and their bars differ by the time lost', () => {
	let folds = 0;
	fc.assert(
		fc.property(anyRun(10), fc.integer({min: 3, max: 14}), (run, rows) => {
			for (const {lost, outlines} of reviewRun(run).filter(Boolean)) {
				const [played, best] = [outlines.played, outlines.best].map((whole) => {
					const short = folded(whole, rows);
					folds += Number(short.length < whole.length);
					expect([short.length <= rows, short[0].group, totalOf(short)]).toEqual([
						true,
						whole[0].group,
						totalOf(whole),
					]);
					return totalOf(short.filter(({differs}) => differs));
				});
				expect(played - best).toBe(lost);
			}
		}),
	);
	expect(folds).toBeGreaterThan(100);
});
