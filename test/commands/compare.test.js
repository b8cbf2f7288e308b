import {readFileSync} from 'node:fs';
import {expect, onTestFinished, test} from 'vitest';
import {call} from '../support/call.js';
import {command, tempFile} from '../support/command.js';
import {DOWN, ENTER, ESC, HOME} from '../support/keys.js';
import {openGame} from '../support/terminal.js';

const moduleOf = (body) => tempFile('mine.mjs', `export default ${body}`);
const compareOwn = (file, ...flags) => command(['compare', '1,2,5,10', '--heuristic', file, ...flags]);

test('on one puzzle, compare gives the total and the gap of each heuristic', async () => {
	expect(
		JSON.parse((await call('compare 1 2 5 10 --json --heuristic escort --heuristic best-of-two')).stdout),
	).toMatchObject({
		optimum: 17,
		heuristics: [
			{name: 'escort', total: 19, gap: 2},
			{name: 'best-of-two', total: 17, gap: 0},
		],
	});
	expect((await call('compare 1 2 5 10 --ascii')).stdout).toMatch(/escort +#+\.+ +19 +\+2 \(11\.8%\)/);
});

test('trials repeat with their seed, and claim no more than they found', async () => {
	const trials = async (seed) => (await call(`compare --trials 50 --people 6 --seed ${seed}`)).stdout;
	const report = await trials(3);
	expect(await trials(3)).toBe(report);
	expect((await trials(4)).split('\n').slice(1)).not.toEqual(report.split('\n').slice(1));
	expect(report).toContain('best-of-two: none found in 50 trials');
	expect(report).toContain('bridge-and-torch play 1 1 2 2 -c 2');
	expect(report).not.toMatch(/optimal/i);
});

test('the example in the docs does what they say', () => {
	const [, example] = /```js\n([\s\S]*?)```/.exec(readFileSync('docs/heuristics.md', 'utf8'));
	const file = tempFile('mine.mjs', example);
	expect(JSON.parse(compareOwn(file, '--json').stdout).heuristics).toEqual([
		{name: 'mine', total: 17, gap: 0, plan: JSON.parse(command('solve 1 2 5 10 --json').stdout).plan},
	]);
	const {heuristics} = JSON.parse(
		command(['compare', '--trials', '200', '--json', '--heuristic', file]).stdout,
	);
	expect(heuristics[0].counterexample.total).toBeGreaterThan(heuristics[0].counterexample.optimum);
});

test('a heuristic that changes its arguments or prints does no harm', () => {
	const file = moduleOf(`async (view) => {
		console.log('thinking');
		(await import('node:fs')).writeSync(1, 'still thinking');
		const group = view.torch === 'north' ? view.north.splice(0, 1) : view.south.splice(0, view.capacity++);
		for (const person of group) Object.assign(person, {time: 0, self: person});
		return group;
	}`);
	const {stdout, stderr} = compareOwn(file, '--json');
	expect(JSON.parse(stdout).heuristics[0].total).toBe(19);
	expect(stderr).toContain('still thinking');
});

test.each([
	[
		'a throw',
		"({north}) => { if (north[0]) throw new Error('oops\\u001b[2J'); return ['A', 'B']; }",
		/move 2\. It threw Error: oops\ufffd\[2J \(line 1\).*north A=1 B=2; torch north/,
	],
	['an illegal move', '({south}) => south', /illegal\. The bridge holds 2, not 4/],
	['no answer', '() => {}', /returned nothing/],
	['a stranger', "() => [{id: 'Z'}]", /"Z".* nobody in the puzzle/],
	['no end', '(view) => [view[view.torch][0]]', /never finishes/],
	['an exit', '() => process.exit(0)', /process ended, with exit code 0/],
	['a hang', '() => { for (;;); }', /It hangs/],
])('%s exits 1 with the cause and the position', (_fault, body, cause) => {
	const {status, stdout, stderr} = compareOwn(moduleOf(body), '--json');
	expect([status, stdout]).toEqual([1, '']);
	expect(stderr).toMatch(cause);
	expect(stderr).toMatch(/Position: south .*; capacity 2\.\n$/);
});

test.each([
	['a syntax error', '\n\n(;', /SyntaxError.* \(line 3\)\.\n$/],
	['no function', '42', /default export is not a function\.\n$/],
])('%s exits 1, and says that the module could not be loaded', (_fault, body, cause) => {
	const {status, stderr} = compareOwn(moduleOf(body), '--json');
	expect([status, stderr]).toEqual([1, expect.stringMatching(/Heuristic \S+ could not be loaded\. /)]);
	expect(stderr).toMatch(cause);
});

test.each([
	['compare --heuristic escrot', /not a file, and is not escort/],
	['compare 1 2 --trials 5', /--trials is for random trials/],
	['compare --people 501', /from 1 to 500/],
	[`compare ${'1 '.repeat(501)}`, /limit in compare is 500/],
])('bad usage exits 2 (%#)', async (args, message) => {
	expect(await call(args)).toMatchObject({status: 2, stderr: expect.stringMatching(message)});
});

test('long trials show progress on a terminal', async () => {
	const terminal = openGame('compare --trials 1000000');
	onTestFinished(terminal.close);
	expect(await terminal.waitFor(/Running trials: \d+%/)).toContain('Ctrl+C stops');
});

test('the Lab plays one heuristic of your own, and keeps working when another hangs', async () => {
	const good = tempFile(
		'good.mjs',
		"export default (v) => { console.log('NOISE'); return v[v.torch].slice(0, v.torch === 'north' ? 1 : 2); }",
	);
	const game = openGame([
		'--heuristic',
		moduleOf('() => { for (;;); }'),
		'--heuristic',
		good,
		'--no-animation',
	]);
	onTestFinished(game.close);
	await game.waitFor('Lab');
	await game.press(`${ENTER}y`, /It hangs[\s\S]*Position/);
	await game.waitFor(/good +tied 3rd █+░+ 19/);
	await game.press(`${HOME}${DOWN}${DOWN}${ENTER}n`, 'lost 2 min');
	await game.press(ESC, 'beat it');
	await game.press('b', '"good" heuristic takes 7 min here');
	expect(game.output).not.toContain('NOISE');
});

test('the text lists the best first, and gives the plans of the heuristics that were named', async () => {
	const {stdout} = await call('compare 1 2 5 10 --heuristic escort --heuristic best-of-two');
	expect(stdout).toMatch(
		/1st +best-of-two.*2nd +escort.*\n {2}best-of-two +A\+B A C\+D B A\+B\n {2}escort +A\+D A A\+C A A\+B\n/s,
	);
	expect((await call('compare 1 2 5 10')).stdout).not.toContain('A+B');
	expect((await call(`compare ${'3 '.repeat(30)} --heuristic escort`)).stdout).toContain('and 17 more moves');
	expect((await call('compare --trials 50')).stdout).toMatch(
		/1st +best-of-two.*\n +2nd +slow-together.*\ntied 3rd +escort/,
	);
});

test('the bars shrink to fit a narrow terminal', async () => {
	const terminal = openGame('compare 1 2 5 10', {columns: 60});
	await terminal.exited;
	expect(terminal.screen()).toMatch(/^tied 3rd +escort +█+░+ +19 +\+2 \(11\.8%\)$/m);
});

test.each([
	['--format csv', '--format is for input files, and not for random trials'],
	['--unit seconds', '--unit is for a puzzle that you give'],
	['1 2 5', '--trials is for random trials. Leave out the flag or the puzzle'],
])('trials with %s name the flag that is at fault', async (args, message) => {
	expect(await call(`compare --trials 200 ${args}`)).toMatchObject({
		status: 2,
		stderr: expect.stringContaining(message),
	});
});
