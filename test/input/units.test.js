import {expect, test} from 'vitest';
import {score, solve} from '../../source/index.js';
import {command} from '../support/command.js';
import {read} from '../support/files.js';

test.each([
	['Ada 60 s\nBen 90 sec', 'seconds'],
	['They take 60 and 90 hours.', 'hours'],
	['Times in seconds:\nAda 60\nBen 90', 'seconds'],
	['Ada 60\nBen 90\nlimit 200 s', 'seconds'],
	['units: hours\nAda: 60\nBen: 90', 'hours'],
	['Ada: 60\nBen: 90\nUnit: seconds', 'seconds'],
	['# everything in hours\nAda 60\nBen 90', 'hours'],
	['name,Secs\nAda,60\nBen,90', 'seconds'],
	['name,Time (s)\nAda,60\nBen,90', 'seconds'],
	['name,Hours to cross\nAda,60\nBen,90', 'hours'],
	['name,time,unit\nAda,60,s\nBen,90,s', 'seconds'],
	['Name,Ada,Ben\nSeconds,60,90', 'seconds'],
	['{"times": [60, 90], "unit": "seconds"}', 'seconds'],
	['{"Ada": 60, "Ben": 90, "unit": "h"}', 'hours'],
	['timesInSeconds: [60, 90]', 'seconds'],
	['[{"name": "Ada", "seconds": 60}, {"name": "Ben", "seconds": 90}]', 'seconds'],
	['{"times": [60, 90], "unit": "fortnights"}', undefined],
	['{"times": ["60 min", "90 min"], "unit": "seconds"}', undefined],
	["name,walker's time\nAda,60\nBen,90", undefined],
	['Ada 60\nBen 90\nWho goes second?', undefined],
])('the unit of %j is %s', (text, unit) => {
	expect(read(text)).toMatchObject({times: [60, 90], unit});
});

test.each(['Ada 60 s\nBen 90 s\nlimit 3 min', 'Ada 5\nBen 10\nlimit 1 hour'])(
	'the limit of %j is left out, with a notice',
	(text) => {
		expect(read(text)).toMatchObject({
			limit: undefined,
			notices: expect.stringContaining('so it was left out'),
		});
	},
);

test.each([
	[
		'solve 1 2 5 10 --limit 15',
		'Optimum 17 min. The torch lasts 15 min, so it cannot be done: it goes out 2 min too soon.',
	],
	[
		'solve 1 2 5 10 --limit 17',
		'Optimum 17 min. The torch lasts 17 min, so it can be done, with no time to spare.',
	],
	[
		'solve 1 3 6 8 12 --limit 30 --unit seconds',
		'Optimum 29 s. The torch lasts 30 s, so it can be done, with 1 s to spare.',
	],
	[
		'score 1 2 5 10 --limit 17 --plan A+D;A;A+C;A;A+B',
		'Total 19 min, optimum 17 min: +2 (11.8%). The torch lasts 17 min, and goes out during move 5.',
	],
	[
		'score 1 2 --limit 2 --plan A+B',
		'Optimal. The torch lasts 2 min, so everyone is across in time, with no time to spare.',
	],
	[
		'score 1 2 5 10 --limit 18 --plan A+D',
		'The torch lasts 18 min, so this plan cannot be finished in time.',
	],
	[
		'score 1 2 5 10 --limit 19 --plan A+D --clue',
		'The torch lasts 19 min, so this plan can still be finished in time.',
	],
])('%s gives its verdict, and exits with 0', (args, verdict) => {
	expect(command(args)).toMatchObject({status: 0, stdout: expect.stringContaining(verdict)});
});

test("a flag overrides the file's limit, and a contest's output has no verdict", () => {
	const input = '1 2 5 10\nlimit 15';
	const verdictWith = (flags) => JSON.parse(command(`solve --json --file - ${flags}`, {input}).stdout);
	expect(verdictWith('')).toMatchObject({limit: 15, withinLimit: false});
	expect(verdictWith('--limit 17')).toMatchObject({limit: 17, withinLimit: true});
	expect(command('solve --format icpc --limit 5', {input: '4 2\n1 2 5 10'}).stdout).toBe('17\n');
});

test('a solution reads back as the same puzzle, from a file and in the library', () => {
	const {stdout} = command('solve 1 3 6 8 12 --limit 30 --unit s --json');
	const solution = JSON.parse(stdout);
	expect(solution).toMatchObject({unit: 'seconds', limit: 30, withinLimit: true});
	expect(read(stdout).notices).toBe('');
	expect(command('solve --json --file -', {input: stdout}).stdout).toBe(stdout);
	expect(solve(solution)).toEqual(solution);
});

test('the library says whether an unfinished plan can still be in time', () => {
	expect(['A+B', 'A+D'].map((plan) => score([1, 2, 5, 10], plan, {limit: 17}).withinLimit)).toEqual([
		true,
		false,
	]);
});

test.each([
	{},
	{unit: 'minutes'},
	{unit: 'fortnights', limit: 'soon'},
	{limit: 0},
	{limit: Infinity},
	{limit: [17]},
	{limit: null},
])('with %j the result is what it always was', (keys) => {
	expect(Object.keys(solve({times: [1, 2], ...keys}))).toEqual(['capacity', 'people', 'optimum', 'plan']);
});

test('a time in minutes among bare times under a heading in seconds is refused', () => {
	expect(() => read('name,Time (s)\nAda,20\nBen,2 min')).toThrow(
		'speaks of seconds, but some times are in minutes',
	);
});

test('a unit on an argument is told to go in --unit', () => {
	expect(command('solve Ada=90s Ben=20').stderr).toContain('with no unit. Name the unit with --unit.');
});

test('a unit at the end of a line of times applies to them all', () => {
	expect(read('1, 3, 6, 8, 12 seconds')).toMatchObject({times: [1, 3, 6, 8, 12], unit: 'seconds'});
	expect(() => read('1\n3\n30 s')).toThrow('Line 3 has a time in seconds, but line 1 has one with no unit');
});

test('a line that gives the unit of only some of its times is named once, and the remedy works', () => {
	expect(() => read('1 seconds, 3, 6, 8')).toThrow(
		'Line 1 has only some of its times in seconds. Give every time its unit.',
	);
	expect(read('1 seconds, 3 seconds, 6 seconds')).toMatchObject({times: [1, 3, 6], unit: 'seconds'});
});

test('--limit settles a sentence about the torch, as the question says', () => {
	const input = 'Dad 1\nMum 3\nLamp lasts 30 seconds';
	expect(command('solve --file -', {input}).stderr).toMatch(/Mum=3 --unit seconds\n.*add --limit/s);
	expect(command('solve --file - --limit 30', {input}).stdout).toContain('Optimum 3 s. The torch lasts 30 s');
	expect(command('solve --file - --limit 3', {input}).status).toBe(2);
});

test('the offered command keeps the unit and the limit', () => {
	const {stderr} = command('solve --file -', {input: 'Ida 2 s, Jon 3 s, limit 9. Is 8 enough?'});
	expect(stderr).toContain('bridge-and-torch solve Ida=2 Jon=3 --limit 9 --unit seconds\n');
});

test.each(['solve', 'explain', 'compare', 'score --plan A+E;A;A+B'])(
	'%s never says that seconds are minutes',
	(args) => {
		const {stdout} = command(`${args} 1 3 6 8 12 --unit seconds`);
		expect(stdout).toContain('29 s');
		expect(stdout).not.toMatch(/\d min\b/);
	},
);

test('a plan may state its times in seconds', () => {
	expect(score([1, 3, 4], 'A+B (3 s) A (1 sec) A+C (4 seconds)\nTotal: 8 s', {unit: 'seconds'}).total).toBe(
		8,
	);
});
