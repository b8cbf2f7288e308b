import {describe, expect, test} from 'vitest';
import {readPasted} from '../../source/input/pasted.js';
import {call} from '../support/call.js';
import {tempFile} from '../support/command.js';
import {QUESTION, read} from '../support/files.js';

// Checks what stands among the people of a typed list or a table: headings, remarks, titles and settings.

describe.each([
	['a typed list', ' '],
	['a table', ','],
])('in %s', (_layout, sign) => {
	const around = (opening, line) => `${opening}\nIda${sign}2\nJon${sign}3\n${line}\nLou${sign}12\n`;

	test.each([
		['Night walk', 'Kit'],
		['Night walk', 'Mary Jane'],
		['Night walk', 'my little brother'],
		['Night walk', 'María José García de la Torre'],
		['Fast:', 'Kit: tbd'],
		['Fast', 'Slow'],
	])('under %j, %j may be a person with no time', (opening, line) => {
		expect(() => read(around(opening, line))).toThrow(new RegExp(`line 4, "${line}", .*no time`, 'i'));
	});

	test.each([
		['Fast:', 'Slow:'],
		['Fast', '\nSlow'],
		['Night walk', 'Slow:'],
		['Night walk', 'Children:'],
		['Night walk', 'Slow walkers'],
		['Night walk', 'She is quick.'],
		['Night walk', 'Hurry!'],
	])('under %j, %j is skipped with a notice', (opening, line) => {
		const {times, notices} = read(around(opening, line));
		expect(times).toEqual([2, 3, 12]);
		expect(notices).toContain(line.trim().replace(/[.!]$/, ''));
	});

	test('a capacity and a limit on lines of their own are kept', () => {
		expect(read(around('capacity: 3', 'limit: 30'))).toMatchObject({
			times: [2, 3, 12],
			capacity: 3,
			limit: 30,
		});
	});
});

test.each([
	['Summer camp 2026\nIda 2\nJon 3', 'Summer camp 2026'],
	['Times for 3 May 2026\nIda 2\nJon 3', 'Times for 3 May 2026'],
	['Spring trip 4\n\nIda 2\nJon 3', 'Spring trip 4'],
	['Bus 9\nIda: 2 min\nJon: 3 min', 'Bus 9'],
	['Room 12\nIda 2\nJon 3', 'Room 12'],
])('the title of %j is asked about, and is not among the people offered', (text, title) => {
	expect(() => read(text)).toThrow(new RegExp(`Read: +Ida=2 Jon=3,.*\n +Not read: +line 1, "${title}"`));
});

test.each([
	['Ida 2\nJon: 3\nKit: 8', [2, 3, 8]],
	['Ida 2\nJon: 3 min\nKit: 8 min', [2, 3, 8]],
	['Old man 10\nIda 2 min\nJon 3 min', [10, 2, 3]],
	['Fast:\n- Ida: 2\nSlow:\n- Kit: 8\n- Lou: 12', [2, 8, 12]],
	['{"people": {"adults": {"Ida": 2}, "kids": {"Kit": 8}}}', [2, 8]],
	['{"adults": [{"name": "Ida", "time": 2}], "kids": [{"name": "Kit", "time": 8}]}', [2, 8]],
	['Name,Time\nAdults,\nIda,2\nChildren,\nKit,8', [2, 8]],
	['{Ida:2,Kit:8}', [2, 8]],
	['Ida 2\nKit 8\n\nThanks,\nJo', [2, 8]],
	['| | Ida | Kit |\n|--|--|--|\n| Minutes | 2 | 8 |', [2, 8]],
	['Names: Ida, Jon, Kit\nTimes: 2, 3, 8', [2, 3, 8]],
	['Us\n- 2 min\n- 8 min', [2, 8]],
])('everyone in %j is read', (text, times) => {
	expect(read(text).times).toEqual(times);
});

test.each([
	['Ida,Jon,seats\n2,3,3', '"seats 3", may not be a person'],
	['name,time\nIda,2\nJon,3\nSeats,3', '"Seats 3", may not be a person'],
	['{"Ida": 2, "Jon": 3, "torch": 17}', '"torch" may not be a person'],
	['people: {Ida: 2}\nkids: {Kit: 8}', '"kids" may hold more people'],
	['a:\n- Ida: 2\nb:\n- Ida: 3', 'holds 2 puzzles'],
	['#DIV/0!,Jon\n2,Ida\n8,Kit', 'Line 1: the time "#DIV/0!"'],
	['Names: Ida, Jon, Kit\nTimes: 2, 3', 'Line 2 has fewer times than there are names'],
	['Ida: 2\nKit: not sure\nJon: 3', 'line 2, "Kit: not sure", which may be'],
	['Ida,Jon,Kit\n2,,8', 'Line 2 has fewer times than there are names'],
	['ida 2\nlittle sister\njon 3', 'line 2, "little sister", which may be'],
	['Ida 2\nKit (not timed yet)\nJon 3', 'line 2, "Kit (not timed yet)", which may be'],
	['Ida: 2\nKit:\nJon: 3', 'line 2, "Kit:", which may be'],
	['ida 2, jon 3, kit', 'line 1, "kit", which may be'],
	['the cook 2\nthe boy 3\nmy sister', 'line 3, "my sister", which may be'],
	['It is dark. They must cross. Tom takes 10 minutes\nmore than Ann.', 'more than Ann'],
	['3 at a time\nname,time\nIda,2\nJon,3', '"3 at a time", is not a row'],
	['Ida 2\nJon 5 or 6', 'line 2, "Jon 5 or 6"'],
	['Ida 1m30s\nJon 2m', 'Correct the times in the text'],
	['Аня,2\nБорис,3\nИван,', 'Line 3 has no time'],
	['name,time\nIda,2\nJon,3\nLou takes two minutes.', 'with the time in digits'],
	['name,time\nIda,3:10', 'Write each time as one number'],
	['Ida 3:10\nJon 4:30', 'Write each time as one number'],
	['Ida 3 min 10 s', 'Write each time as one number'],
	['2\n4\n4 6 11\n4\n2 3 7 9', 'their counts do not add up. Correct the counts'],
])('%j is refused with its cause', (text, cause) => {
	expect(() => read(text)).toThrow(cause);
});

test('contest cases whose times have commas are read with the flag that the message names', async () => {
	const input = '2\n3\n4, 6, 11\n4\n2, 3, 7, 9\n';
	expect((await call('solve --file -', {input})).stderr).toContain('--format poj');
	expect((await call('solve --format poj', {input})).stdout).toBe('21\n20\n');
});

test("a file's .yaml ending settles text that could also be a typed list", async () => {
	const text = 'what we think of this: fun\npeople:\n  Ida: 2\n  Jon: 3\nseats: 2\n';
	expect(() => read(text)).toThrow(QUESTION);
	const {stdout} = await call(['solve', '--json', '--file', tempFile('us.yaml', text)]);
	expect(JSON.parse(stdout).optimum).toBe(3);
});

test.each(['name,Time (days)\nIda,2\nJon,3', 'name,a,b\nIda,30,1\nJon,40,2', '{"times": [1, 2], "C": 3}'])(
	'what the form says of %j mentions no flag',
	(text) => {
		const {fault, notices} = readPasted(text);
		expect(fault ?? notices.join(' ')).toMatch(/^(?!.*--[a-z]).+/);
	},
);

test.each(['Ida 2\nJon 3\nBest Regards', 'Ida,2\nSlow:\nJon,3', 'ida 2, jon 3. one lamp'])(
	'the notice about the words in %j says what to do if they are a person',
	(text) => {
		expect(read(text)).toMatchObject({
			times: [2, 3],
			notices: expect.stringContaining('If it is a person, give their time.'),
		});
	},
);
