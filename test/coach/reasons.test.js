import assert from 'node:assert/strict';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {KIND_OF} from '../../source/coach/mistake-kinds.js';
import {totalOf} from '../../source/coach/outline.js';
import {diagnose} from '../../source/coach/reasons.js';
import {reviewRun} from '../../source/coach/review.js';
import {tipFor} from '../../source/coach/tips.js';
import {LEVELS} from '../../source/levels/campaign.js';
import {dailyGame} from '../../source/levels/daily.js';
import {idsOf} from '../../source/puzzle/phrases.js';
import {maskOf, OPENING} from '../../source/puzzle/position.js';
import {nearMisses} from '../bench/year.js';
import {areForbidden, CAUSES, NUDGES, situation} from '../support/claims.js';
import {anyPuzzle, anySolvable, groupOf, puzzleOf, runOf, withAnyStart} from '../support/puzzles.js';
import {everyBestPlan, exhaustiveCosts, legalMoves} from '../support/search.js';

test.each([
	[[1, 2, 5, 10], 2, 'A+D D', 'Whoever brings the torch back must also cross again, and D is slower than A.'],
	[
		[1, 2, 5, 10],
		2,
		'A+B A+B',
		'Whoever walks back must cross again, and one is enough to carry the torch. A could do it alone.',
	],
	[
		[1, 2, 5, 10],
		2,
		'A+D',
		'C and D end up crossing apart, so you pay for both their times. The better plan sends them together later, and is 2 min faster in all.',
	],
	[
		[1, 2, 5, 10],
		2,
		'C+D',
		'Your move leaves nobody faster than C on the north bank to bring the torch back. Take the faster A across to do that.',
	],
	[
		[1, 6, 7, 8, 9],
		3,
		'A+E',
		'The bridge had room for D too. Leaving that place empty costs an extra trip and an extra walk back.',
	],
	[
		[1, 7, 8, 9],
		2,
		'A+B A C+D',
		'If C and D cross together, B must walk back at some point and cross again. That costs more than sharing the trip saves.',
	],
])('%j, capacity %i: %s', (times, capacity, plan, reason) => {
	expect(reviewRun(runOf(puzzleOf(times, capacity), plan)).at(-1).sentence).toBe(reason);
});

const from = (puzzle, north, torch) => ({north: maskOf(groupOf(puzzle, north)), torch});
const sentenceOn = (puzzle, plan, start) => reviewRun(runOf(puzzle, plan, start))[0].sentence;

test('of several best moves, the better move is the one that the sentence proposes', () => {
	const [, , {best, sentence}] = reviewRun(runOf(puzzleOf([1, 4, 5, 6, 15, 17]), 'A+F A C+D'));
	expect([idsOf(best), sentence]).toEqual([
		'A+D',
		'With your move, C must bring the torch back at some point. Send the faster A across to do that instead.',
	]);
});

test('where both walks back are best, the nudge says that more than one works', () => {
	const puzzle = puzzleOf([1, 2, 5, 10], 2, {twists: {weights: [90, 70, 70, 50], maxWeight: 150}});
	expect(tipFor(puzzle, from(puzzle, 'B+C', 'north')).nudge).toBe(
		'More than one walk back works here, and not only the quickest.',
	);
});

test('where no nudge is sure, the tip names the person who is least obvious', () => {
	expect(tipFor(puzzleOf([1, 2, 5, 10, 11]), OPENING)).toMatchObject({
		nudge: 'Send B next, and work out who should go along, if anyone.',
		isHelp: true,
	});
});

test('where nobody may pair, the nudge says that the trip cannot be shared', () => {
	const puzzle = puzzleOf([1, 2, 5], 2, {twists: {apart: [['B', 'C']]}});
	expect(tipFor(puzzle, from(puzzle, 'A', 'south')).nudge).toContain('cannot be shared');
});

test('a group that the best plan sends too is faulted only for going too soon', () => {
	const puzzle = puzzleOf([1, 2, 8, 8, 9, 11, 24, 25], 3);
	expect(sentenceOn(puzzle, 'F+G+H', from(puzzle, 'C+D+E', 'south'))).toMatch(
		/^Your move leaves nobody faster than C/,
	);
});

test('an idea blames no crossing that the best plan makes too', () => {
	const weighed = puzzleOf([2, 6, 10, 16, 11], 2, {twists: {weights: [70, 50, 50, 50, 40], maxWeight: 110}});
	expect(sentenceOn(weighed, 'B+E')).toBe(
		'With your move, B must bring the torch back at some point. Send the faster A across to do that instead.',
	);
	expect(sentenceOn(puzzleOf([1, 1, 4, 10, 12, 12, 22, 30], 3), 'A+G+H')).toMatch(
		/^The slower plan pays for a trip at C's pace/,
	);
});

test('a walk back by someone who can fetch nobody is put down to that, and not to their pace', () => {
	const apart = ['AB', 'AC', 'CD', 'DE'].map((pair) => [...pair]);
	const puzzle = puzzleOf([14, 20, 3, 15, 4], 2, {twists: {apart, children: ['A', 'C']}});
	expect(sentenceOn(puzzle, 'D', from(puzzle, 'A+B+D+E', 'north'))).toBe(
		'D is a rival of C, so cannot fetch anyone who is waiting. D walks back only to cross again.',
	);
});

// The checks below run for every move of thousands of puzzles, so they use Node's assert, which is far quicker than expect.

/** Plays an outline by the independent rules, checks that it starts with `first` and finishes, and gives its time. */
function totalPlayed(puzzle, start, first, outline) {
	assert.equal(maskOf(outline[0].group), maskOf(first));
	let position = start;
	for (const {group, time} of outline) {
		const mask = maskOf(group);
		const move = legalMoves(puzzle, position).find(({after}) => (after.north ^ position.north) === mask);
		assert.equal(move.time, time);
		position = move.after;
	}
	assert.equal(exhaustiveCosts(puzzle)(position), 0);
	return totalOf(outline);
}

/**
 * Checks that the tip for a position is true, and so is the coach's explanation of each legal move from it.
 * Returns the names of the claims that the coach made, so that the test can tell that every kind came up.
 */
function checkClaims({puzzle, start}) {
	const best = everyBestPlan(puzzle, start);
	if (!best) return [];
	const costOf = exhaustiveCosts(puzzle);
	const legal = legalMoves(puzzle, start);
	const isBest = (group) => best.some(([first]) => maskOf(first.group) === maskOf(group));
	const {claims, nudge, move} = tipFor(puzzle, start);
	expect(claims).not.toEqual([]);
	if (claims[0].claim === 'sends') expect(move).toContain(claims[0].person.id);
	else expect(nudge).not.toMatch(/\b[A-H]\b|\d/);
	expect(isBest(groupOf(puzzle, /\((.*)\)/.exec(move)[1]))).toBe(true);
	for (const claim of claims) expect(NUDGES[claim.claim]({puzzle, legal, best}, claim), nudge).toBe(true);

	const causes = legal.flatMap((step) => {
		const {
			lost = 0,
			cause: claim,
			sentence,
			ledger,
			outlines,
			best: better = step.group,
		} = diagnose(puzzle, step) ?? {};
		assert.deepEqual([lost, isBest(better)], [step.time + costOf(step.after) - costOf(start), true]);
		if (outlines) {
			assert.equal(totalPlayed(puzzle, start, step.group, outlines.played), costOf(start) + lost);
			assert.equal(totalPlayed(puzzle, start, better, outlines.best), costOf(start));
		}
		const now = claim && everyBestPlan(puzzle, step.after)?.map((rest) => [step, ...rest]);
		if (!now) return [];
		const parts = CAUSES[claim.claim](situation({puzzle, step, ledger, best, now, shown: better}), claim);
		expect([...parts, !claim.forbidden || areForbidden(puzzle, claim.forbidden)], sentence).not.toContain(
			false,
		);
		return claim;
	});
	return [...claims, ...causes].map(({claim}) => claim);
}

test('every nudge and cause is true of every best plan and argues for the better move shown, plain and twisted, from any start and with ties', () => {
	const made = new Set();
	const levels = LEVELS.filter(({times}) => times.length <= 7).map(({times, capacity, twists}) =>
		puzzleOf(times, capacity, {twists}),
	);
	const puzzles = fc.oneof(anyPuzzle(7, 4, 3), anySolvable(6), fc.constantFrom(...levels));
	fc.assert(
		fc.property(withAnyStart(puzzles), (setup) => {
			for (const claim of checkClaims(setup)) made.add(claim);
		}),
		{numRuns: 2500},
	);
	expect([...made].sort()).toEqual([...Object.keys(NUDGES), ...Object.keys(KIND_OF)].sort());
});

test('a puzzle too large for a table is told only what one best plan shows', () => {
	const puzzle = puzzleOf(Array.from({length: 20}, (_, place) => 1 + place * place));
	expect(tipFor(puzzle, OPENING).nudge).toBe(
		'In one best plan, two or more of those you send next walk back.',
	);
	expect(tipFor(puzzle, from(puzzle, 'A+B', 'north')).nudge).toBe(
		'No walk back is better than the quickest.',
	);
	const sentences = reviewRun(runOf(puzzle, 'S+T T A A A+R A')).map((diagnosis) => diagnosis?.sentence ?? '');
	expect(sentences[0]).toBe(
		'Your move leaves nobody faster than S on the north bank to bring the torch back. Take the faster A across to do that.',
	);
	expect(sentences.join()).not.toMatch(/every best|no best/);
});

test('four in five forward near misses on twisted dailies get a cause, and some name a twist', () => {
	const week = Array.from({length: 7}, (_, day) => `2027-01-0${day + 1}`);
	const claims = week
		.flatMap((date) => nearMisses(dailyGame(date, date, 'twisted')))
		.filter(({step}) => step.before.torch === 'south')
		.map(({run, step}) => diagnose(run.puzzle, step).cause);
	expect(claims.filter(Boolean).length / claims.length).toBeGreaterThanOrEqual(0.8);
	expect(claims.some((claim) => claim?.forbidden)).toBe(true);
});
