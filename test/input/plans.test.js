import fc from 'fast-check';
import {expect, test} from 'vitest';
import {score, solve} from '../../source/index.js';
import {formatContest} from '../../source/output/contest.js';
import {call} from '../support/call.js';
import {tempFile} from '../support/command.js';
import {anyTimes} from '../support/puzzles.js';

const TRIO = [
	{name: 'Ann', time: 1},
	{name: 'Bo', time: 3},
	{name: 'Mary Cy', time: 4},
];

const asRead = (puzzle, plan, start) =>
	score(puzzle, plan, start)
		.moves.map(({people}) => people.join('+'))
		.join(' ');

test.each([
	'A+B A A+C',
	'A B\nA\nA C\n',
	'1 3\n1\n1 4',
	'1. A B\n2. A\n3. A C',
	'1) 1 3\n2) 1\n3) 1 4',
	'1: A, B\n2: A\n3: A, C',
	'1 A B\n2 A\n3 A C',
	'1. AB 2. A 3. AC',
	'1 and 3, 1, 1 and 4.',
	'1. 3 and 1.\n2. 1.\n3. 4 and 1.',
	'Step 1: Ann and Bo cross (3 min)\nStep 2: Ann returns (1 min)\nStep 3: Ann and Mary Cy cross (4 min)\nTotal: 8 min',
	'- Ann & Bo\n- Ann\n- Mary Cy & Ann',
	'A (1) + B (3)\nA (1)\nA (1) + C (4)',
	'AB A AC',
	'ab, a, ac',
	'AB,A,AC',
	'A,B A A,C',
	'A+B,A,A+C',
	'A&B A A & C',
	'A and B, A, A and C',
	'(1) and (3)\n(1)\n(1) & (4)',
	'1. (A) and (B) cross\n2. (A) returns\n3. (A) and C cross',
	'(1) and (3), (1), (1) and (4)',
	'(1,3) and (1) and then (1,4)',
	'A B, A, A C',
	'A, B; A; A, C',
	'A and B, then A, then A and C.',
	'Ann and Bo Ann Ann and "Mary Cy"',
	'A & B ->\n<- A\nA and C',
	'1,3 →\n← 1\n1,4 →',
	'--> A B\n<-- A\n--> A C',
	'A B -> A <- A C ->',
	'-> A, B <- A -> A, C',
	'AB ->, <- A, AC ->',
	'AB -> <- A AC ->',
	'AB> A< AC>',
	'AB -> A -> AC',
	'A, B → A → A, C',
	'[(1, 3), (1,), (1, 4)]',
	'[(1, 3), 1, (1, 4)]',
	"[('A', 'B'), ('A',), ('A', 'C')]",
	"[\n  ('Ann', 'Bo'),\n  ('Ann',),\n  ('Ann', 'Mary Cy'),\n]",
	'((1, 3), (1,), (1, 4))',
	'[["A","B"],["A"],["A","C"]]',
	"['AB', 'A', 'AC']",
	'["AB", "A", "AC"]',
	'{A,B} {A} {A,C}',
	'(1,3) ->\n(1) <-\n(1,4) ->',
	'1. (1, 3) ->\n2. (1,) <-\n3. (1, 4) ->',
	"[((1, 3), '->'), ((1,), '<-'), ((1, 4), '->')]",
	'8\n1 3\n1\n1 4\n',
	'A+B -> 3\nA <- 4\nA+C -> 8',
	'Ann and Bo cross, 3 minutes (total 3)\nAnn goes back in 1 minute (total 4)\nA and C: 4',
	'1 3 -> 3 min; 1 <- 1 min; 1 4 -> 4 min',
	'A and B cross → 3 min\nA comes back → 1 min\nA and C cross → 4 min',
	'A+B (3 min) A (1 min) A+C (4 min)',
	'A B -> 3 A <- 1 A C -> 4',
	'8\r\n1 3\r\n1\r\n1 4\r\n',
])('reads %j', (plan) => {
	expect(asRead(TRIO, plan)).toBe('A+B A A+C');
});

test.each([
	['A B ->\nA ->\nA C ->', 'Move 2 is illegal. It is marked as going north, but the torch must go south.'],
	['<- AB', 'Move 1 is illegal. It is marked as going south'],
	['A and B cross\nA returns\nA and C go back', 'Move 3 is illegal. It is marked as going south'],
	['9\n1 3\n1\n1 4', 'The plan claims a total of 9, but its crossings take 8 min.'],
	['AB A AC\nTotal: 7', 'claims a total of 7'],
	['A B\nC\nA C', 'Move 2 is illegal. Mary Cy is on the south bank'],
	['A B\nA\nA Zed', 'Could not read move 3. Nobody in the puzzle has the id, name or time "Zed".'],
	['ABC |\nC | AB', /^Could not read move 1\..*A\+B A C\+D/],
	['A and B cross with the lamp\nA returns with the lamp', /^Could not read move 1\..*"with"/],
	['(1) and (9)\n(1)\n(1) and (4)', /^Could not read move 1\..*"9"/],
	['A+B C A+Zed', /^Could not read move 3\..*"Zed"/],
	['((', 'Nobody in the puzzle'],
	['AB -> C -> AC', 'Move 2 is illegal. Mary Cy is on the south bank'],
	['A+B A A+C\n3+1+4', /^Could not read move 4\. The notation of "3 1 4" is not known/],
	['1+3 1 1+4\n3 + 1 + 4', /^Could not read move 4/],
	[
		"[(1, 3, '->'), (1, 1, '<-'), (1, 4, '->')]",
		/^Could not read move 2\. The notation of "1 1" is not known/,
	],
	['ABC A', 'The bridge holds 2, not 3.'],
	['A B A A C', 'The usual notation is A+B A C+D'],
	['A/B A A/C', 'The usual notation is A+B A C+D'],
])('refuses %j', (plan, message) => {
	expect(() => score(TRIO, plan)).toThrow(message);
});

test('a plan that fits the usual notation keeps that meaning, with a notice if another fits better', async () => {
	expect(asRead(TRIO, 'A+B A\nA+C')).toBe('A+B A A+C');
	expect(asRead(TRIO, 'A A\nB B')).toBe('A A B B');
	expect(asRead([{name: 'AB', time: 1}, 2], 'AB')).toBe('A');
	const {stdout, stderr} = await call(['score', '2', '2', '3', '--plan', '2 2\n2\n2 3']);
	expect([stdout, stderr]).toEqual([
		expect.stringContaining('Plan as read: A A A A C'),
		expect.stringContaining('If each line is one, join its people with +'),
	]);
});

test('letters are not taken apart once ids can have two', () => {
	const crowd = Array.from({length: 27}, (_, index) => index + 1);
	expect(() => score(crowd, 'BC')).toThrow('Nobody in the puzzle has the id, name or time "BC"');
});

test('our own UVa output scores as optimal', () => {
	fc.assert(
		fc.property(anyTimes(3, 9), (times) => {
			const output = formatContest([solve(times)], 'uva');
			expect(score(times, output)).toMatchObject({finished: true, gap: 0});
		}),
	);
	expect(score([7], '7\n7\n')).toMatchObject({finished: true, total: 7});
});

test('a plan file may be a Python list, and the output shows the plan as read', async () => {
	const {stdout} = await call([
		'score',
		'1,3,4',
		'--plan-file',
		tempFile('plan.py', '[(1, 3), (1,), (1, 4)]\n'),
	]);
	expect(stdout).toMatch(/Plan as read: A\+B A A\+C\n.*Optimal/s);
});

test('200,000 moves are scored, and one more is refused in any notation', () => {
	expect(score([1, 2], 'A '.repeat(200_000)).total).toBe(200_000);
	for (const plan of [
		'A '.repeat(200_001),
		'A B\n'.repeat(200_001),
		'(1,),'.repeat(200_001),
		Array(200_001).fill(['A']),
	]) {
		expect(() => score([1, 2, 3], plan)).toThrow('more than the limit of 200,000 moves');
	}
});

test('any text gives a score or a message', () => {
	const piece = fc.constantFrom(
		...'A B C AB 1 3 8 1. + , ; & and -> <- ( ) [ ] " total back'.split(' '),
		' ',
		'\n',
	);
	fc.assert(
		fc.property(fc.array(piece, {maxLength: 14, size: 'max'}), (pieces) => {
			try {
				return score(TRIO, pieces.join('')).gap >= 0;
			} catch (error) {
				return ['InputError', 'PlanError'].includes(error.name);
			}
		}),
		{numRuns: 3000},
	);
});

test.each([[['--north', 'A D']], [['--north', 'A', 'D']], [['--north=A', 'D']], [['--north', 'A,D']]])(
	'the start may be written %j',
	async (words) => {
		const {stdout} = await call(['solve', ...words, '1', '2', '5', '10', '--json']);
		expect(JSON.parse(stdout)).toMatchObject({start: {north: ['A', 'D']}, optimum: 5});
	},
);

test('a stated time that is wrong is pointed out, and a right one or a pace is not', async () => {
	const remarkOn = async (plan) => await call(['score', '1', '3', '4', '--plan', plan]);
	expect(await remarkOn('A+B -> 3\nA <- 2\nA+C (4 min, total 8)')).toMatchObject({
		status: 0,
		stderr: 'Move 2 is marked 2, but it takes 1 min and the clock then reads 4.\n',
	});
	expect(await remarkOn('B (3) + A (1)\nA (1)\nC (4) + A (1)')).toMatchObject({status: 0, stderr: ''});
});

test('people may be given by position, and the error says so', async () => {
	const args = ['score', '4', '6', '9', '--plan', '1 2\n1\n1 3'];
	expect(await call(args)).toMatchObject({status: 1, stderr: expect.stringContaining('--by position')});
	expect((await call([...args, '--by', 'position'])).stdout).toContain('Plan as read: A+B A A+C');
});

test('a plan that starts with an arrow is no flag', async () => {
	expect((await call(['score', '1', '2', '--plan', '--> A B'])).stdout).toContain('Optimal');
});
