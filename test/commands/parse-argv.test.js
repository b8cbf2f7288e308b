import {expect, test} from 'vitest';
import {parseArgv} from '../../source/commands/parse-argv.js';
import {call} from '../support/call.js';

test.each([
	[['solve', '007', 'true', '"A"=1'], {}, ['solve', '007', 'true', '"A"=1']],
	[['-c', '3'], {capacity: '3'}, []],
	[['-c3', '-fx.csv'], {capacity: '3', file: 'x.csv'}, []],
	[['-c=3', '--capacity=3'], {capacity: '3'}, []],
	[['--file', '-', '-h', '-v'], {file: '-', help: true, version: true}, []],
	[['-f-'], {file: '-'}, []],
	[['--file', '-odd.csv', '--plan', '-> A'], {file: '-odd.csv', plan: '-> A'}, []],
	[['--plan='], {plan: ''}, []],
	[['--plan', '"A"+"B"', "--north='A'"], {plan: '"A"+"B"', north: "'A'"}, []],
	[['--plan-file=a=b', '--time-column', '007'], {'plan-file': 'a=b', 'time-column': '007'}, []],
	[['--heuristic', 'a', '1', '--heuristic=b', '2'], {heuristic: ['a', 'b']}, ['1', '2']],
	[
		['--no-color', '--no-animation', '--json', '--json'],
		{'no-color': true, 'no-animation': true, json: true},
		[],
	],
	[
		['--json', 'true', '-5', '-.5', '1e3', '0x10', '-'],
		{json: true},
		['true', '-5', '-.5', '1e3', '0x10', '-'],
	],
	[['1', '--', '--json', '-x=2'], {}, ['1', '--json', '-x=2']],
])('reads %j', async (argv, flags, words) => {
	expect(await parseArgv(argv)).toEqual({flags, words});
});

test.each([
	[['--no-json'], 'Unknown flag'],
	[['--__proto__.x=1'], 'Unknown flag'],
	[['-hv'], '--help takes no value'],
	[['--plan', '--json'], '--plan needs a value'],
	[['-c', '3', '-c'], '--capacity needs a value'],
])('refuses %j', async (argv, message) => {
	await expect(parseArgv(argv)).rejects.toThrow(message);
});

test('quoted names reach the plan', async () => {
	const {stdout} = await call(['score', 'Mary Ann=1', 'Bob Lee=2', '--plan', '"Mary Ann"+"Bob Lee"']);
	expect(stdout).toContain('Total 2 min, optimum 2 min: Optimal');
});
