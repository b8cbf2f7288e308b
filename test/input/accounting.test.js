import {expect, test} from 'vitest';
import {call} from '../support/call.js';
import {read} from '../support/files.js';

// Checks that nothing in a puzzle file is dropped silently: what is not read gets a notice or a question, and
// the flag that the message suggests works.

const TRIO = 'Ann 1\nBo 3\nCy 4\n';
const SENTENCES =
	'Ann takes 1 minute to get over.\nBo takes 3 minutes to get over.\nCy takes 4 minutes to get over.\n';
const PEOPLE = {names: ['Ann', 'Bo', 'Cy'], times: [1, 3, 4], capacity: 2};

test.each([
	...['Total-Time', 'Time', 'Lamp', 'timeAvailable', 'Lamp oil:', 'Number of walkers', 'max weight'].flatMap(
		(key) => [`${key} 30\n${TRIO}`, `${TRIO}${key} 30\n`],
	),
	`${TRIO}The torch lasts 17 minutes.`,
	`${SENTENCES}\nCan all of them get over within 8 minutes?\n`,

	`${SENTENCES}Dawn comes in 8 minutes.`,
	'Ann,1\nBo,3\nCy,4\nLamp,30\n',
	`${TRIO}3 at a time`,
])('asks about the stranger in %j, and --settings answers either way', (content) => {
	expect(() => read(content)).toThrow(/Not read: +line \d|"Lamp 30", may not be a person/);
	expect(() => read(content)).not.toThrow('--settings yes');
	expect(read(content, {settings: 'yes'})).toMatchObject({
		...PEOPLE,
		capacity: content.includes('at a time') ? 3 : 2,
	});
	expect(read(content, {settings: 'no'}).times).toHaveLength(4);
});

test('answering for one line leaves C and Max people, and applies what the line sets', () => {
	expect(read('A 1\nB 2\nC 5\nLamp 30\n', {settings: 'yes'})).toMatchObject({
		times: [1, 2, 5],
		capacity: 2,
		limit: 30,
	});
	expect(read('Ann 1\nMax 5\nBo 2\nCan they do it in 8 minutes?', {settings: 'yes'}).times).toEqual([
		1, 5, 2,
	]);
	expect(read('{"Ann": 1, "Bo": 3, "width": 3}', {settings: 'yes'})).toMatchObject({
		times: [1, 3],
		capacity: 3,
	});
});

test.each([
	[`${TRIO}How fast can they cross?\n`, 'skipped as a remark'],
	['1 3 4\n30\n', 'stands apart'],
	['5\n1 2 10\n', 'stands apart'],
	['1\n3\n2\n4\n4\n4\n1\n3\n6\n9\n', 'could be contest cases'],
	['name,age,time\nAnn,30,1\n', 'Column "age" was not read'],
	['name,time,bank\nAnn,1,left\nBo,3,right\n', '--north'],
	['{"times": [1, 3], "torchSide": "end"}', 'The key "torchSide" was not read. For another start'],
	['{"times": [1, 3], "start": "left"}', 'The key "start" was not read'],
	['{"times": [1, 3], "rules": ["no swimming"]}', 'The key "rules" was not read'],
])('has a word to say about %j', (content, notice) => {
	expect(read(content).notices).toContain(notice);
});

test.each([
	'1\n\n3\n2\n4\n4\n\n4\n1\n3\n6\n9\n',
	'3\n3\n2 4 4\n4\n1 3 6 9\n',
	'3\n2\n4\n4\n\n4\n1\n3\n6\n9\n',
	'1\n\n5\n1\n2\n5\n10\n',
])('stops at the miscounted contest cases in %j', (content) => {
	expect(() => read(content)).toThrow('look like contest cases, but their counts do not add up');
	expect(read(content, {format: 'list'}).times).toEqual(content.match(/\d+/g).map(Number));
});

test.each([
	[
		'people:\n  - name: Ann\n    speed: 1\n  - name: Bo\n    speed: 3\n',
		'--time-column "speed"',
		'--time-column speed',
		3,
	],
	[
		'[{"name": "Ann", "speed": 1}, {"name": "Bo", "speed": 3}]',
		'A speed is not a time',
		'--time-column speed',
		3,
	],
	['case:\n  values: [1, 3, 4]\n', 'Or name the key with --time-column', '--time-column values', 8],
	[
		'[{"name": "a", "times": [1, 2]}, {"name": "b", "times": [1, 3, 4]}]',
		'--puzzle, by number from 1, or by a name such as "a" or "b"',
		'--puzzle b',
		8,
	],
	['times: [1, 2]\n---\ntimes: [1, 3, 4]\n', 'Otherwise choose with --puzzle', '--puzzle 2', 8],
	[
		'[{"width": 3, "crew": [{"minutes": 1}, {"minutes": 3}, {"minutes": 4}]}]',
		'--capacity',
		'--capacity 3',
		4,
	],
	[
		'[{"name": "Ann", "time": 1}, {"name": "Bo", "time": 3, "side": "end"}, {"name": "Cy", "time": 4}]',
		'--north',
		'--north Bo',
		4,
	],
	['name,time,weight\nAnn,1,60\nBo,3,70\nCy,4,90\n', '--max-weight', '--max-weight 160', 8],
	['1,7\n2,8\n3,9\n', '--time-column N', '--time-column 2', 24],
	['4 1 3 4 9', '--first-number count', '--first-number count', 18],
])('the remedy for %j works', async (input, advice, flags, optimum) => {
	expect((await call('solve --json --file -', {input})).stderr).toContain(advice);
	expect(JSON.parse((await call(`solve --json --file - ${flags}`, {input})).stdout).optimum).toBe(optimum);
});

test('one case of a contest can be chosen', async () => {
	const input = '2\n2\n1 2\n3\n1 3 4\n';
	expect((await call('compare --format poj', {input})).stderr).toContain('Choose it with --puzzle');
	expect(JSON.parse((await call('compare --format poj --json --puzzle 2', {input})).stdout).optimum).toBe(8);
});
