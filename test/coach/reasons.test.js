import fc from 'fast-check';
import {expect, test} from 'vitest';
import {MISTAKE_KINDS} from '../../source/coach/mistake-kinds.js';
import {reviewRun} from '../../source/coach/review.js';
import {tipFor} from '../../source/coach/tips.js';
import {banksOf, OPENING} from '../../source/puzzle/position.js';
import {toMinutes} from '../../source/puzzle/puzzle.js';
import {cross} from '../../source/puzzle/rules.js';
import {bestRun} from '../../source/solver/index.js';
import {
	anyPuzzle,
	anyRun,
	anyTwisted,
	anyTwistedRun,
	everyPosition,
	exhaustiveCosts,
	groupOf,
	legalMoves,
	puzzleOf,
	runOf,
} from '../support/puzzles.js';

test.each([
	[[1, 2, 5, 10], 2, 'A+D D', 'D (10 min) carried the torch back, though A (1 min) was there to do it.'],
	[
		[1, 2, 5, 10],
		2,
		'A+B A+B',
		'A and B walked back and must cross again; A (1 min) could have carried the torch alone.',
	],
	[
		[1, 2, 5, 10],
		2,
		'A+D',
		'D (10 min) and C (5 min) now cross apart, so both times are paid; the best plan sends them together.',
	],
	[
		[1, 2, 5, 10],
		2,
		'C+D',
		'Nobody faster than C (5 min) was north to bring the torch back; the best move leaves that to A (1 min).',
	],
	[
		[1, 6, 7, 8, 9],
		3,
		'A+E',
		'A place on the bridge was left free; taking D (8 min) too would have saved 8 min.',
	],
	[
		[1, 7, 8, 9],
		2,
		'A+B A C+D',
		'As a guide B (7 min) must walk back and cross again, which costs more than sending C and D together saves.',
	],
])('%j, capacity %i: %s', (times, capacity, plan, reason) => {
	expect(reviewRun(runOf(puzzleOf(times, capacity), plan)).at(-1).idea).toBe(reason);
});

/** Reads each sentence back, and checks what it claims against an exhaustive search. */
function checkClaims(puzzle, {before, after, group, time}, {kind, idea: reason = '', lost, best}, costOf) {
	const minutes = (ticks) => toMinutes(puzzle, ticks);
	const withMove = (people, from = before) => {
		const crossing = cross(puzzle, from, people);
		return crossing.time + costOf(crossing.after);
	};
	const total = time + costOf(after);
	expect([lost, withMove(best)]).toEqual([total - costOf(before), costOf(before)]);

	const paced = [...reason.matchAll(/\b([A-Z]) \(([\d.]+) min\)/g)].map(([, id, pace]) => {
		const [person] = groupOf(puzzle, id);
		expect(Number(pace)).toBe(minutes(person.time));
		return person;
	});
	const [one, other] = paced;
	const movesOf = (position, from) =>
		bestRun(puzzle, position).steps.filter((step) => step.before.torch === from);
	const walksBack = (person) => movesOf(after, 'north').some((step) => step.group.includes(person));

	if (kind === 'slow-return' || kind === 'group-return') {
		expect([before.torch, [paced.at(-1)], group.length > 1]).toEqual([
			'north',
			best,
			kind === 'group-return',
		]);
		expect(best[0].time).toBeLessThanOrEqual(time);
		if (other) expect([group, one.time > other.time]).toEqual([[one], true]);
	} else if (kind === 'free-place') {
		expect(before.torch).toBe('south');
		expect(reason).toContain(`saved ${minutes(total - withMove([...group, one]))} min`);
	} else if (kind === 'no-returner') {
		const counts = (person) => !(reason.startsWith('No adult') && puzzle.twists.children.includes(person));
		expect(banksOf(puzzle.byPace, after).north.find(counts).time).toBe(one.time);
		const reply = cross(puzzle, before, best).after;
		expect([before.torch, withMove([other], reply)]).toEqual(['south', costOf(reply)]);
		expect(one.time).toBeGreaterThan(other.time);
	} else if (kind === 'slow-apart') {
		expect([one.time, group.includes(one), group.includes(other)]).toEqual([time, true, false]);
		expect(
			movesOf(after, 'south').some((step) => step.group.includes(other) && step.time === other.time),
		).toBe(true);
		expect(
			movesOf(before, 'south').some((step) => step.group.includes(one) && step.group.includes(other)),
		).toBe(true);
	} else if (kind === 'wrong-returner') {
		const company = groupOf(puzzle, /go with (.*), which/.exec(reason)[1].replace(/, | and /g, '+'));
		const trips = movesOf(before, 'south').map((step) => new Set(step.group));
		expect(trips).toContainEqual(new Set([one, ...company]));
		expect([best, cross(puzzle, OPENING, [...company, ...group]).legal]).toEqual([[one], false]);
	} else if (kind === 'no-partner') {
		const returner = groupOf(puzzle, /^Once (\w)/.exec(reason)[1]);
		expect(withMove(returner, after)).toBe(costOf(after));
		const shared = legalMoves(puzzle, cross(puzzle, after, returner).after).filter(
			(move) => move.group.length > 1,
		);
		expect(shared.flatMap((move) => move.group)).not.toContain(one);
	} else if (kind === 'costly-guide' && group.includes(one)) {
		const [, substitute] = /place to ([A-Z])/.exec(reason) ?? [];
		const instead = [
			...group.filter((person) => person !== one),
			...(substitute ? groupOf(puzzle, substitute) : []),
		];
		expect(reason).toContain(`was ${minutes(total - withMove(instead))} min faster`);
		expect(walksBack(one)).toBe(true);
	} else if (kind === 'costly-guide') {
		expect([walksBack(one), movesOf(before, 'north').some((step) => step.group.includes(one))]).toEqual([
			true,
			false,
		]);
	} else {
		expect([kind, reason]).toEqual(['other', '']);
	}
}

const TWISTED_KINDS = ['no-partner', 'wrong-returner'];

test.each([
	['plain', anyRun(7), TWISTED_KINDS],
	['twisted', anyTwistedRun(6), []],
])('every costly move of a generated %s run gets a reason that is true', (_rules, runs, absent) => {
	const kinds = new Set();
	fc.assert(
		fc.property(runs, (run) => {
			const costOf = exhaustiveCosts(run.puzzle);
			reviewRun(run).forEach((diagnosis, index) => {
				const step = run.steps[index];
				expect(diagnosis === undefined).toBe(step.time + costOf(step.after) === costOf(step.before));
				if (!diagnosis) return;
				checkClaims(run.puzzle, step, diagnosis, costOf);
				kinds.add(diagnosis.kind);
			});
		}),
		{numRuns: 1200},
	);
	expect([...kinds].sort()).toEqual(
		Object.keys(MISTAKE_KINDS)
			.filter((kind) => !absent.includes(kind))
			.sort(),
	);
});

/** What each nudge claims of the best plan. */
const NUDGES = {
	'keep it cheap': ({step, quickest}) => step.time === quickest,
	'not the one to take': ({step, quickest}) => step.time > quickest,
	'Count who is left': ({steps}) => steps.length === 1,
	'need not be shared': ({step}) => step.group.length === 1,
	'Someone north can': ({step, steps, guides}) =>
		guides === 0 && !steps[1].group.some((one) => step.group.includes(one)),
	'Try an escort|Just one': ({guides}) => guides === 1,
	'someone fast|several fast': ({puzzle, guides}) => guides > 1 && !puzzle.twists,
	'more than one': ({guides}) => guides > 1,
	'need not be full': ({puzzle, step}) => step.group.length < puzzle.capacity,
};

test.each([
	['plain', anyPuzzle(6)],
	['twisted', anyTwisted(6)],
])('a %s nudge is true and names nobody, and the move after it loses nothing', (_rules, puzzles) => {
	fc.assert(
		fc.property(puzzles, (puzzle) => {
			const costOf = exhaustiveCosts(puzzle);
			for (const position of everyPosition(puzzle).filter((one) => Number.isFinite(costOf(one)))) {
				const {nudge, move} = tipFor(puzzle, position);
				expect(nudge).not.toMatch(/\b[A-F]\b|\d/);
				const {time, after} = cross(puzzle, position, groupOf(puzzle, /\((.*)\)/.exec(move)[1]));
				expect(time + costOf(after)).toBe(costOf(position));

				const {steps} = bestRun(puzzle, position);
				const [step] = steps;
				const returners = steps.filter(({before}) => before.torch === 'north').flatMap(({group}) => group);
				const guides = step.group.filter((person) => returners.includes(person)).length;
				const quickest = Math.min(...legalMoves(puzzle, position).map((one) => one.time));
				const claims = Object.entries(NUDGES).filter(([words]) => new RegExp(words).test(nudge));
				expect(
					new Set(claims.map(([, holds]) => holds({puzzle, steps, step, guides, quickest}))),
					nudge,
				).toEqual(new Set([true]));
			}
		}),
		{numRuns: 40},
	);
});
