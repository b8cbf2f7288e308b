import fc from 'fast-check';
import {expect, test} from 'vitest';
import {BUILT_IN} from '../../source/heuristics/catalog.js';
import {playOut, whyStuck} from '../../source/heuristics/play-out.js';
import {performNow} from '../../source/heuristics/task.js';
import {InputError} from '../../source/puzzle/errors.js';
import {idsOf} from '../../source/puzzle/phrases.js';
import {OPENING} from '../../source/puzzle/position.js';
import {CHALLENGES, challengeStars} from '../../source/workshop/challenges.js';
import {decide, ruleHeuristic} from '../../source/workshop/follow.js';
import {parseLine, parseRule} from '../../source/workshop/parse.js';
import {phrasesAt} from '../../source/workshop/phrases.js';
import {ESCORT} from '../../source/workshop/rule.js';
import {scoreRule, smallestDefeat, testOnLargeSet} from '../../source/workshop/scoring.js';
import {writeRule} from '../../source/workshop/write.js';
import {call} from '../support/call.js';
import {tempFile} from '../support/command.js';
import {
	anyPuzzle,
	anySolvable,
	classic,
	exhaustiveCosts,
	puzzleOf,
	withAnyStart,
} from '../support/puzzles.js';

const EXACT = CHALLENGES[1].answer.join('\n');
const play = (rule, puzzle, start = OPENING) =>
	performNow(playOut(ruleHeuristic('mine', rule), puzzle, start));

const plain = {noNullPrototype: true};
const end = fc.constantFrom('fastest', 'slowest');
const place = fc.integer({min: 1, max: 120});
const some = (item) => fc.array(item, {minLength: 1, maxLength: 3});
const ranks = some(fc.record({end, place}, plain));
const anyCondition = fc.oneof(
	fc.record({kind: fc.constant('guide'), waits: fc.boolean()}, plain),
	fc.record(
		{kind: fc.constant('left'), count: place, bound: fc.constantFrom('at most', 'at least', undefined)},
		plain,
	),
	fc.record(
		{kind: fc.constant('times'), left: ranks, sign: fc.constantFrom('<', '<=', '>', '>='), right: ranks},
		plain,
	),
);
const anyComment = fc.stringMatching(/^\w[\w #.]*\w$/);
const anyComments = fc.array(anyComment, {maxLength: 2});
const anyLine = (conditions) =>
	fc.record(
		{
			conditions,
			picks: some(fc.record({end, place, isSeveral: fc.boolean()}, plain)),
			fill: fc.option(end, {nil: undefined}),
			above: anyComments,
			beside: fc.option(anyComment, {nil: undefined}),
		},
		plain,
	);
const anyRule = fc
	.tuple(
		fc.record(
			{heading: anyComments, closing: anyComments, capacity: fc.constantFrom(undefined, 2, 3, 4)},
			plain,
		),
		fc.array(anyLine(some(anyCondition)), {maxLength: 7}),
		anyLine(fc.constant([])),
	)
	.map(([rest, lines, last]) => ({...rest, lines: [...lines, last]}));

test('any rule prints and reads back the same', () => {
	fc.assert(
		fc.property(anyRule, (rule) => void expect(parseRule(writeRule(rule))).toEqual(rule)),
		{numRuns: 300},
	);
});

test('case, spacing, the last full stop and number words do not matter', () => {
	const loose =
		'IF a guide  waits north,send the two slowest # ferry\r\n\r\nif second fastest+2nd fastest<fastest+ Second slowest , send the 2 fastest.\notherwise, send the fastest and the slowest';
	expect(writeRule(parseRule(loose))).toBe(`${EXACT.replace('\n', '  # ferry\n')}\n`);
});

test('any text gives a rule or an error with a line number', () => {
	const word = fc.constantFrom(
		...'If Otherwise Send send the a no guide waits north at most 2 0 2nd fastest slowest people are left and fill up with , . + < <= # \n \u001b constructor'.split(
			' ',
		),
	);
	const mangled = fc.tuple(anyRule, fc.nat(), word).map(([rule, place, stray]) => {
		const words = writeRule(rule).split(' ');
		return words.with(place % words.length, stray).join(' ');
	});
	fc.assert(
		fc.property(
			fc.oneof(
				fc.string({unit: 'binary'}),
				fc.array(word).map((words) => words.join(' ')),
				mangled,
			),
			(text) => {
				try {
					return parseRule(text).lines.length > 0;
				} catch (error) {
					return error instanceof InputError && /^Line \d+: \P{Cc}*$/u.test(error.message);
				}
			},
		),
		{numRuns: 1500},
	);
});

test('whatever is chosen in the editor makes a line that parses', () => {
	fc.assert(
		fc.property(fc.integer({min: 2, max: 4}), fc.infiniteStream(fc.noBias(fc.nat())), (capacity, choices) => {
			let text = 'If';
			for (let step = 'condition'; step !== 'done'; ) {
				const phrases = phrasesAt(step, capacity);
				const phrase = phrases[choices.next().value % phrases.length];
				text += phrase.text;
				step = phrase.next;
			}
			expect(writeRule({...ESCORT, lines: [parseLine(text)]})).toBe(`${text}\n`);
		}),
	);
});

test.each([
	['If 5 people are left, send the 2 slowest', 'D+E'],
	['If at most 4 people are left, send the 2 slowest', 'A+B'],
	['If at least 4 people are left, send the 2nd slowest and the 3rd fastest', 'C+D'],
	['If no guide waits north and slowest >= fastest + 2nd slowest, send the fastest and the fastest', 'A'],
	['If slowest > fastest + 2nd slowest, send the slowest', 'A+B'],
	['If slowest <= fastest + 2nd slowest, send the slowest, and fill up with the fastest', 'A+E'],
	['If fastest < 6th fastest, send the slowest', 'A+B'],
	['If fastest < slowest, send the 6th slowest', 'A+B'],
	['If fastest < slowest, send the 3 slowest', 'A+B'],
])('on 1 2 3 4 5, "%s" or else the 2 fastest sends %s', (line, ids) => {
	const rule = parseRule(`${line}\nOtherwise, send the 2 fastest`);
	expect(idsOf(decide(rule, puzzleOf([1, 2, 3, 4, 5]), OPENING).group)).toBe(ids);
});

test('a guide is strictly faster than the 2nd fastest south', () => {
	const lineOn = (times) => decide(parseRule(EXACT), puzzleOf(times), {north: 1n, torch: 'south'}).line;
	expect([lineOn([2, 1, 3, 4]), lineOn([3, 1, 3, 4])]).toEqual([0, 2]);
});

test('the one-line escort plays as the built-in one does, under twists too', () => {
	const timesOf = ({steps}) => steps.map(({time}) => time);
	fc.assert(
		fc.property(withAnyStart(fc.oneof(anyPuzzle(6), anySolvable(6))), ({puzzle, start}) => {
			expect(timesOf(play(ESCORT, puzzle, start))).toEqual(
				timesOf(performNow(playOut(BUILT_IN[0], puzzle, start))),
			);
		}),
	);
});

test('the three-line rule for a bridge for two meets the optimum of an independent search', () => {
	fc.assert(
		fc.property(
			anyPuzzle(7, 2),
			(puzzle) => play(parseRule(EXACT), puzzle).steps.at(-1).elapsed === exhaustiveCosts(puzzle)(OPENING),
		),
	);
});

test('a rule with no line that fits, or that goes in circles, is stuck', () => {
	const why = (text) => whyStuck(play(parseRule(text), classic));
	expect([why('Send the 3 fastest'), why('Send the fastest')]).toEqual([
		'no line of it fits',
		'it goes round in circles',
	]);
});

test.each([
	[
		'If a guide waits north, send the 2 slowest\nOtherwise, send the fastest and the slowest',
		0,
		'no other line leaves a guide north',
	],
	[
		'If fastest <= slowest, send the 2 fastest\nOtherwise, send the 2 slowest',
		1,
		'an earlier line always fits first',
	],
	['If fastest <= slowest, send the 3 fastest\nOtherwise, send the 2 fastest', 0, 'its group may not cross'],
	['Send the 20th fastest', 0, 'it names more people than are left'],
])('in %j, line %i is never used: %s', (text, place, reason) => {
	const rule = parseRule(text);
	expect(scoreRule(rule, 2).idle).toEqual(rule.lines.map((_, line) => (line === place ? reason : undefined)));
});

function drain(steps) {
	for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

test.each(CHALLENGES)(
	'$id has an answer that earns three stars, and the escort rule earns none',
	(challenge) => {
		const starsOf = (rule) => {
			const {optimalShare} = scoreRule(rule, challenge.capacity);
			const isExact = optimalShare === 1 && !drain(testOnLargeSet(rule, challenge.capacity));
			return challengeStars(challenge, rule.lines.length, optimalShare, isExact);
		};
		expect([starsOf(parseRule(challenge.answer.join('\n'))), starsOf(ESCORT)]).toEqual([3, 0]);
		expect(challengeStars(challenge, challenge.mostLines + 1, 1, true)).toBe(0);
	},
);

test('the last challenge quotes what its answer achieves', () => {
	const {answer, capacity, brief} = CHALLENGES.at(-1);
	expect(brief).toContain(
		`${Math.round(100 * scoreRule(parseRule(answer.join('\n')), capacity).optimalShare)}%`,
	);
});

test('the large set catches a rule that passes the visible set, and gives a true counterexample', () => {
	const rule = parseRule(`If at least 12 people are left, send the 2 fastest\n${EXACT}`);
	expect(scoreRule(rule, 2)).toMatchObject({
		optimalShare: 1,
		idle: ['its condition never holds', undefined, undefined, undefined],
	});
	const found = smallestDefeat(rule, [drain(testOnLargeSet(rule, 2))]);
	expect(found.times.length).toBeGreaterThanOrEqual(12);
	expect(play(rule, puzzleOf(found.times)).steps.at(-1).elapsed).toBeGreaterThan(found.optimum);
});

const compare = async (text, args) =>
	await call(['compare', '--heuristic', tempFile('mine.rule', text), ...args.split(' ')]);

test('compare takes a rule file in any encoding, on a puzzle and on trials, plain and twisted', async () => {
	const heuristicOf = async (...args) => JSON.parse((await compare(...args)).stdout).heuristics[0];
	expect(await heuristicOf(Buffer.from(`\ufeff${EXACT}`, 'utf16le'), '1 2 5 10 --json')).toEqual({
		name: 'mine',
		total: 17,
		gap: 0,
		plan: expect.any(Array),
	});
	expect(await heuristicOf('Send the fastest', '1 2 5 --json')).toMatchObject({total: null, stuck: true});
	expect((await heuristicOf(EXACT, '--trials 50 --json')).optimalShare).toBe(1);
	expect((await compare(EXACT, '--trials 30 --people 5 --twisted')).stdout).toMatch(
		/got stuck come last.*mine gets stuck where \d+ is possible:\n +bridge-and-torch play/s,
	);
});

test.each([
	[
		'# mine\nSend the quickest.',
		/Line 2: cannot read "quickest"\. What may stand there: .*"fastest" or "slowest"/,
	],
	['If a guide waits north, send the 2 slowest.', /Line 1: .*Otherwise/],
	['Send the fastest\nSend the slowest', /Line 2: cannot read "Send"/],
	['If fastest < slowest, send the fastest\n'.repeat(9), /Line 9: .*at most 8 lines/],
	['#'.repeat(70_000), /larger than a rule's limit/],
])('a rule that cannot be read exits 2 (%#)', async (text, message) => {
	expect(await compare(text, '1 2 3')).toMatchObject({
		status: 2,
		stdout: '',
		stderr: expect.stringMatching(message),
	});
});
