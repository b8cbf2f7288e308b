import {expect, test} from 'vitest';
import {score, solve} from '../../source/index.js';
import {call} from '../support/call.js';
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
	['name,Time (seconds not minutes)\nAda,60\nBen,90', 'seconds'],
	['name,crossing_hours\nAda,60\nBen,90', 'hours'],
	['Times of the walker(s)\nAda 60\nBen 90', undefined],
	['Times in S Wales\nAda 60\nBen 90', undefined],
])('the unit of %j is %s', (text, unit) => {
	expect(read(text)).toMatchObject({times: [60, 90], unit});
});

test.each([
	['Ada 60 s\nBen 90 s\nlimit 3 min', {}, 180, ''],
	['Ada 1 min\nBen 1.5 min\nlimit 100 s', {}, 1.666, ''],
	['{"times": [5, 10], "unit": "minutes", "limit": "1.1 h"}', {}, 66, 'converted to 66 minutes'],
	['Ada 5\nBen 10\nlimit 1 hour', {}, 60, 'taken to be in minutes'],
	['Ada 1\nBen 2\nlimit 3 min', {unit: 'seconds'}, 180, 'converted to 180 seconds'],
	['Ada 5 h\nBen 6 h\nlimit 1 s', {}, undefined, 'left out, because in hours it must be above 0'],
	['name,time\nAda,5\nBen,9\nThe torch will last 1 hour', {limit: 60}, 60, 'was read as the limit'],
])('the limit of %j, with the flags %j, is %s', (text, flags, limit, notice) => {
	expect(read(text, flags)).toMatchObject({limit, notices: notice && expect.stringContaining(notice)});
});

test.each([
	['Ada takes 2 days, Ben takes 3 days', 'The unit "days" is not known'],
	['{"times": [2, 3], "unit": "fortnights"}', 'The unit "fortnights" is not known'],
	['name,time_ms\nAda,2\nBen,3', 'The unit "ms" is not known'],
	['Times in hours or seconds\nAda 2\nBen 3', 'A heading names "hours" and "seconds"'],
])('%j is labelled as minutes with a notice, unless --unit is given', (text, notice) => {
	expect(read(text)).toMatchObject({unit: undefined, notices: expect.stringContaining(notice)});
	expect(read(text, {unit: 'hours'}).notices).not.toContain('labelled');
});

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
])('%s gives its verdict, and exits with 0', async (args, verdict) => {
	expect(await call(args)).toMatchObject({status: 0, stdout: expect.stringContaining(verdict)});
});

test("a flag overrides the file's limit, and a contest's output has no verdict", async () => {
	const input = '1 2 5 10\nlimit 15';
	const verdictWith = async (flags) =>
		JSON.parse((await call(`solve --json --file - ${flags}`, {input})).stdout);
	expect(await verdictWith('')).toMatchObject({limit: 15, withinLimit: false});
	expect(await verdictWith('--limit 17')).toMatchObject({limit: 17, withinLimit: true});
	expect((await call('solve --format icpc --limit 5', {input: '4 2\n1 2 5 10'})).stdout).toBe('17\n');
});

test('a solution reads back as the same puzzle, from a file and in the library', async () => {
	const {stdout} = await call('solve 1 3 6 8 12 --limit 30 --unit s --json');
	const solution = JSON.parse(stdout);
	expect(solution).toMatchObject({unit: 'seconds', limit: 30, withinLimit: true});
	expect(read(stdout).notices).toBe('');
	expect((await call('solve --json --file -', {input: stdout})).stdout).toBe(stdout);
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

test('a unit on an argument is told to go in --unit', async () => {
	expect((await call('solve Ada=90s Ben=20')).stderr).toContain('with no unit. Name the unit with --unit.');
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

test('the offered command has the limit of a sentence about the torch, in the unit of the times', async () => {
	const offerFor = async (input) => (await call('solve --file -', {input})).stderr;
	expect(await offerFor('Dad 1\nMum 3\nLamp lasts 30 seconds')).toContain(
		'Mum=3 --limit 30 --unit seconds\n',
	);
	expect(await offerFor('Dad 10 s\nMum 30 s\nThe torch lasts 3 minutes')).toContain(
		'Mum=30 --limit 180 --unit seconds\n',
	);
	expect(await offerFor('Dad 1 s\nMum 3 s\nTorch 5 s\nLamp 9 s')).toMatch(
		/Mum=3 --unit seconds\n.*--limit and the number of seconds/s,
	);
});

test.each(['limit 2 days', 'The lamp lasts 1 day'])(
	'%s is not offered as that many minutes',
	async (line) => {
		expect((await call('solve --file -', {input: `Dad 1 min\nMum 3 min\n${line}`})).stderr).toContain(
			'Mum=3\n',
		);
	},
);

test('a limit is not converted for times in a unit that is not known, and the notices say so', () => {
	const text = 'Dad 100 ms\nMum 200 ms\nlimit 1 s';
	expect(read(text)).toMatchObject({
		limit: undefined,
		notices: expect.stringContaining('cannot be converted into "ms"'),
	});
	expect(read(text, {limit: 1000}).notices).not.toContain('limit');
	expect(read('Dad 1 days\nMum 2 days\nlimit 48 hours').notices).toContain('cannot be converted');
});

test('--limit settles a sentence about the torch whatever its number, and never drops a person', () => {
	const text = 'Dad 10 s\nMum 30 s\nThe torch lasts 3 minutes';
	expect(read(text, {limit: 180}).notices).not.toContain('--limit');
	expect(read(text, {limit: 3}).notices).toContain(
		"--limit is in seconds, as the times are. It gives 3, and overrides the file's 180.",
	);
	for (const person of ['10 minutes for Dev', '10 min dev', '10 for Max', 'Lamp needs 9'])
		expect(() => read(`Ada takes 1, Ben takes 2, ${person}`, {limit: 10})).toThrow(person);
	expect(read('Ada takes 1, Ben takes 2, 10 minutes left', {limit: 10}).times).toEqual([1, 2]);
});

test.each([
	[29 * 1.1, true],
	[0.1 + 0.7, true],
	[0.7999, false],
	[1e-9, false],
	[1e300, true],
])('the library gives a verdict for the limit %s', (limit, withinLimit) => {
	expect(solve([0.1, 0.8], {limit})).toMatchObject({limit, withinLimit});
	expect(score([0.1, 0.8], 'A+B', {limit})).toMatchObject({limit, withinLimit});
});

test('the offered command keeps the unit and the limit', async () => {
	const {stderr} = await call('solve --file -', {input: 'Ida 2 s, Jon 3 s, limit 9. Is 8 enough?'});
	expect(stderr).toContain('bridge-and-torch solve Ida=2 Jon=3 --limit 9 --unit seconds\n');
});

test.each(['solve', 'explain', 'compare', 'score --plan A+E;A;A+B'])(
	'%s never says that seconds are minutes',
	async (args) => {
		const {stdout} = await call(`${args} 1 3 6 8 12 --unit seconds`);
		expect(stdout).toContain('29 s');
		expect(stdout).not.toMatch(/\d min\b/);
	},
);

test('a plan may state its times in seconds', () => {
	expect(score([1, 3, 4], 'A+B (3 s) A (1 sec) A+C (4 seconds)\nTotal: 8 s', {unit: 'seconds'}).total).toBe(
		8,
	);
});

test.each(['**Total time: 8 minutes**', '**Total:** 8 min', 'Total: **8**'])(
	'a plan may end with %j',
	(line) => {
		expect(score([1, 3, 4], `**A+B**\nA\nA+C\n${line}`).total).toBe(8);
		expect(() => score([1, 3, 4], `A+B\nA\nA+C\n${line.replace('8', '9')}`)).toThrow('9');
	},
);
