import {spawnSync} from 'node:child_process';
import {expect, onTestFinished, test} from 'vitest';
import {call} from '../support/call.js';
import {CLI, cleanEnv, tempFile, tempFolder} from '../support/command.js';
import {PERFECT} from '../support/keys.js';
import {NO_BASH} from '../support/platform.js';
import {openGame, openTerminal} from '../support/terminal.js';

const json = async (args, options) => JSON.parse((await call(args, options)).stdout);
const upTo = (count) => Array.from({length: count}, (_, index) => index + 1).join(' ');

test('solve shows what it read, the optimum and a plan', async () => {
	const {stdout} = await call('solve Ada=1 Ben=2 5 10');
	expect(stdout).toMatch(/4 people, capacity 2\n {2}A Ada = 1, B Ben = 2, C = 5, D = 10\n\nOptimum 17 min/);
	expect(stdout).toContain('Plan: A+B A C+D B A+B');
	expect((await call('solve 1 2 5 10 --method dp')).stdout).toContain('visited 16 states');
});

test('solve --json has the promised shape, and is a puzzle file and a plan file', async () => {
	const {stdout} = await call('solve Ada=1 2.5 5 10 -c 3 --north D --json');
	const solution = JSON.parse(stdout);
	expect(solution).toMatchObject({
		capacity: 3,
		optimum: 5,
		plan: [{people: ['A', 'B', 'C'], to: 'north', time: 5, elapsed: 5}],
	});
	expect(solution.people[0]).toEqual({id: 'A', name: 'Ada', time: 1});
	expect(await call('solve --json --file -', {input: stdout})).toEqual({status: 0, stdout, stderr: ''});
	const file = tempFile('solved.json', stdout);
	expect(await json(['score', '--json', '--file', file, '--plan-file', file])).toMatchObject({
		finished: true,
		gap: 0,
	});
	expect((await json('solve --json --file - -c 2', {input: stdout})).capacity).toBe(2);
});

test('contest input is answered as a judge would, and its shape is recognised', async () => {
	expect((await call('solve --format uva', {input: '2\n\n0\n\n2\n9\n3\n'})).stdout).toBe('0\n\n9\n3 9\n');
	const input = '4 2\n1 2 10 5\n';
	expect(await call('solve --format icpc --file -', {input})).toEqual({
		status: 0,
		stdout: '17\n',
		stderr: '',
	});
	expect(await call('solve --file -', {input})).toMatchObject({
		stdout: expect.stringContaining('Optimum 17'),
		stderr: expect.stringContaining('Read as icpc'),
	});
});

test('score folds the plans of a large puzzle into two rows that still add up', async () => {
	const times = Array.from({length: 300}, (_, place) => 1 + place).join();
	const {stdout} = await call(['score', times, '--plan', '1+300', '--by', 'time']);
	const rows = [...stdout.matchAll(/^ +(?:your|better) move +(.*?) += (\d+) min$/gm)];
	expect(rows).toHaveLength(2);
	for (const [row, crossings, total] of rows) {
		const sum = crossings.split(/, | … /).reduce((sum, part) => sum + Number(part.split(' ').at(-1)), 0);
		expect([sum, row.length <= 100, /the rest/.test(row)]).toEqual([Number(total), true, true]);
	}
	expect(stdout).toContain(`Lost ${rows[0][2] - rows[1][2]} min`);
});

test('score shows each loss and a best move; an illegal plan exits 1', async () => {
	const {stdout} = await call(['score', '1,2,5,10', '--plan', 'A+D A A+C A A+B']);
	expect(stdout).toMatch(/10 +10 +2 +A \(1\) \+ D \(10\)\n +Lost 2 min\. Better: send A \(1\) \+ B \(2\)/);
	expect(stdout).toContain('your move    A+D 10, A 1, A+C 5, A 1, A+B 2  = 19 min');
	expect(stdout).toContain('better move  A+B 2, A 1, C+D 10, B 2, A+B 2  = 17 min');
	expect(stdout).toContain('Total 19 min, optimum 17 min: +2 (11.8%)');
	expect(await call(['score', '1,2,5,10', '--plan', 'A+B A A+C+D'])).toEqual({
		status: 1,
		stdout: '',
		stderr: 'bridge-and-torch: Move 3 is illegal. The bridge holds 2, not 3.\n',
	});
});

test("explain matches every cell of the example in Sniedovich's tutorial", async () => {
	const {optimum, states} = await json('explain 1 2 10 11 --json');
	const text = (ids) => ids.join('');
	const decisions = (south) =>
		states
			.find((state) => text(state.south) === south)
			.decisions.map(({group, returner, next, value}) => `${text(group)} ${returner} ${text(next)} ${value}`);
	expect(optimum).toBe(18);
	expect(states.map(({south, value, best}) => `${text(south)}=${value}:${best.map(text)}`).join(' ')).toBe(
		'=0: A=1:A B=2:B C=10:C D=11:D AB=2:AB AC=10:AC AD=11:AD BC=10:BC BD=11:BD CD=11:CD ABC=13:AB,AC ABD=14:AB,AD ACD=15:CD BCD=14:CD ABCD=18:AB',
	);
	expect(decisions('ABC')).toEqual(['AB A AC 13', 'AC A AB 13', 'BC B AB 14']);
	expect(decisions('ABCD')).toEqual([
		'AB A ACD 18',
		'AC A ABD 25',
		'AD A ABC 25',
		'BC B ABD 26',
		'BD B ABC 26',
		'CD C ABC 34',
	]);
	expect((await call('explain 1 2 10 11')).stdout).toMatch(
		/\{C,D\} +C +\{A,B,C\} +11 +10 +13 +34[\s\S]*Plan: A\+B A C\+D B A\+B/,
	);
});

test('explain keeps to an optimal path on a larger puzzle, unless asked for all', async () => {
	const statesIn = async (flag) => (await call(`explain ${upTo(8)} ${flag}`)).stdout.match(/^f\(\{/gm).length;
	expect([await statesIn(''), await statesIn('--all')]).toEqual([7, 256]);
});

test.each([
	[() => ['solve', '--file', 'missing.csv'], /Cannot read missing.csv: there is no such file/],
	[() => ['solve', '--file', tempFolder()], /it is a folder/],
	[() => ['solve', '--file', tempFile('big.txt', Buffer.alloc(10 * 2 ** 20 + 1, '1 '))], /limit of 10 MB/],
	[
		() => ['solve', '--file', tempFile('bad.csv', 'name,time\nAda,x\nBen,2')],
		/bad.csv: Line 2: the time "x"/,
	],
	[() => `solve ${upTo(30)} --method dp`, /30 people.*limit for the dp method is 23/],
	[() => `explain ${upTo(18)} --json`, /limit for explaining every state is 16/],
	[() => 'solve 1 2 --method best', /--method must be auto, dp or dijkstra/],
	[() => 'solve 1 2 --north Z', /North bank: Nobody/],
	[() => 'score 1 2', /Give one plan/],
])('bad input exits 2 (%#)', async (args, message) => {
	expect(await call(args())).toEqual({status: 2, stdout: '', stderr: expect.stringMatching(message)});
});

test('a closed pipe is no error', ({skip}) => {
	skip(...NO_BASH);
	const script = `set -o pipefail; "${process.execPath}" "${CLI}" solve --file - | head -1`;
	const {status, stdout, stderr} = spawnSync('bash', ['--norc', '-c', script], {
		input: upTo(20_000),
		encoding: 'utf8',
		env: cleanEnv(),
	});
	expect([status, stdout, stderr]).toEqual([0, '20,000 people, capacity 2\n', '']);
});

test('a long search shows progress on a terminal, and stops on Ctrl+C', async () => {
	const terminal = openGame(`solve ${upTo(20)} -c 3 --method dijkstra`);
	onTestFinished(terminal.close);
	await terminal.waitFor(/Searching: \d+%/);
	terminal.type('\u0003');
	await terminal.exited;
	expect(terminal.output).not.toContain('Optimum');
});

test('play reads a puzzle from a pipe and keys from the terminal', async ({skip}) => {
	skip(...NO_BASH);
	const game = openTerminal('bash', [
		'-c',
		`printf '4 2\\n1 2 5 10' | "${process.execPath}" "${CLI}" play --file -`,
	]);
	onTestFinished(game.close);
	expect(await game.waitFor('Clock 0')).toContain('Read as icpc');
	game.type(`${PERFECT}q`);
	expect(await game.exited).toBe(0);
	expect(game.scrollback()).toContain('Your time 17');
});
