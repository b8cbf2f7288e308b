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
import {everyBestPlan, legalMoves} from '../support/search.js';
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
					outline.map(({group, before, from = before.torch, time}) => ({
						ids: idList(group),
						isBack: from === 'north',
						time: fromTicks(puzzle, time),
					}));
				for (const step of legalMoves(puzzle, start)) {
					const {idea, sentence, outlines} = diagnose(puzzle, step) ?? {};
					if (!idea) continue;
					seen.add(idea.claim);
					const shown = {
						puzzle,
						played: rowsOf(outlines.played),
						best: rowsOf(outlines.best),
						finishes: () => (everyBestPlan(puzzle, step.after) ?? []).map((rest) => rowsOf([step, ...rest])),
						south: idList(banksOf(puzzle.people, start).south),
					};
					const plans = [shown.played, shown.best].map((plan) =>
						plan.map(({ids}) => ids.join('+')).join(' '),
					);
					expect(claimsOf(sentence, shown), [sentence, ...plans].join('\n')).not.toContain(false);
				}
			},
		),
		{numRuns: Number(process.env.FUZZ_RUNS ?? 3000), endOnFailure: true},
	);
	expect(seen.size).toBe(20);
});

test('a group that is right but too early is told so, and is not advised to go', () => {
	const twists = {weights: [90, 70, 70, 50], maxWeight: 150};
	expect(reviewRun(runOf(puzzleOf([1, 2, 5, 10], 2, {twists}), 'A+D'))[0].sentence).toMatch(
		/^It is too early to send A and D. First get/,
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
	const {sentence, cause} = reviewRun(runOf(puzzle, 'B+E E A+D B C+G')).at(-1);
	expect(`${sentence} ${cause?.claim}`).not.toMatch(/come along|guide-barred/);
});

test.each([
	[
		[1, 3, 3],
		{},
		'B+C',
		'In the slower plan, B walks back. The better plan gives that walk to the faster A.',
	],
	[
		[2, 12, 16, 5, 6, 13],
		{weights: [70, 50, 40, 100, 90, 110], maxWeight: 150},
		'B+C',
		'With your move, C must bring the torch back at some point. Send the faster A across to do that instead.',
	],
])(
	'the sentence for %j with %j after %s does not say who walks back next',
	(times, twists, plan, sentence) => {
		expect(reviewRun(runOf(puzzleOf(times, 2, {twists}), plan))[0].sentence).toBe(sentence);
	},
);

test('a walk back that is better but not the quickest says what the quickest person is kept for', () => {
	const puzzle = puzzleOf([6, 7, 10, 11, 11], 2, {twists: {apart: [['A', 'C']]}});
	expect(reviewRun(runOf(puzzle, 'A+E A A+B E')).at(-1).sentence).toMatch(
		/E is slower than B. The better plan keeps the even faster A for a later walk back.$/,
	);
});

test('a heavy person is described by those with whom they can cross, if that list is the shorter', () => {
	const twists = {weights: [100, 60, 90, 60, 50], maxWeight: 140};
	expect(reviewRun(runOf(puzzleOf([4, 5, 12, 15, 18], 3, {twists}), 'C+E'))[0].sentence).toMatch(
		/^C is too heavy to cross with anyone but E, so cannot fetch/,
	);
});

test.each([
	[[2, 3, 5, 8, 9, 9, 10], 3, 'B+C+E', 4, 'slower-walker'],
	[[2, 3, 4, 7, 9, 9, 12], 2, 'C+D', 5, 'own-pace'],
])(
	'a walk back that is 1 min slower is blamed for a loss of up to 4: %j, %i, %s',
	(times, capacity, plan, lost, claim) => {
		expect(reviewRun(runOf(puzzleOf(times, capacity), plan))[0]).toMatchObject({lost, idea: {claim}});
	},
);

test('a fold keeps the first move longest, and then the crossings that the reason speaks of', () => {
	const [{outlines, sentence}] = reviewRun(runOf(puzzleOf([1, 2, 9, 10, 20, 21, 30, 31]), 'A+H'));
	const named = (rows) =>
		folded(outlines.played, rows).flatMap(({group}) => (group ? idList(group).join('+') : []));
	expect(sentence).toMatch(/^G and H end up crossing apart/);
	expect([named(3), named(4)]).toEqual([['A+H'], ['A+H', expect.stringContaining('G')]]);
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
