import {expect, test} from 'vitest';
import {call} from '../support/call.js';
import {command} from '../support/command.js';
import {read} from '../support/files.js';

test.each([
	['name,time\n#7,4\n#8,6\n# a remark\n#Ben,2\nCy,9\n', {names: ['#7', '#8', 'Cy'], times: [4, 6, 9]}],
	['capacity: 3\n1 2 5 10\nlimit 30', {times: [1, 2, 5, 10], capacity: 3, limit: 30}],
	['id,name,time\n1,Ann,4\n2,Bo,6\n3,Time limit,30\n', {times: [4, 6], limit: 30}],
	["{O'Neil:4, 'a:b':5, Mary Ann:6}", {names: ["O'Neil", 'a:b', 'Mary Ann']}],
	["people: {Ann:4, Bo:6} # isn't {x:1}\nlimit: 30", {times: [4, 6], limit: 30}],
	['| name | time |\n| Ann | 4 |\n| Bo | 6 |\n2 rows in set (0.01 sec)', {times: [4, 6]}],
	['Ann,Bo,Cy\n4 sec,6 sec,9 sec', {names: ['Ann', 'Bo', 'Cy'], unit: 'seconds'}],
	['{"9": 4, "Bo": 5, "1": 6}', {names: ['9', 'Bo', '1'], times: [4, 5, 6]}],
	['people:\n  9: 4\n  1: 6\n', {names: ['9', '1'], times: [4, 6]}],
	[
		'names: [042, False, null]\ntimes: [4, 1.250, 9]\nlimit: null\n',
		{names: ['042', 'False', 'null'], times: [4, 1.25, 9]},
	],
	[
		'people:\n  - &one {name: Ann, time: 4}\n  - {<<: *one, name: Bo}\n',
		{names: ['Ann', 'Bo'], times: [4, 4]},
	],
	['name,time,limit,capacity\nAnn,4,30,3\nBo,6,30,\n', {limit: 30, capacity: 3}],
	['{4, 6, 9}', {times: [4, 6, 9]}],
	['４、６、９', {times: [4, 6, 9]}],
	['哥哥：4分钟\n姐姐：6分钟', {names: ['哥哥', '姐姐'], times: [4, 6]}],
	['Ann, who runs, takes 4 minutes\nBo takes 6 minutes\n', {names: ['Ann', 'Bo'], times: [4, 6]}],
	['A takes 4 minutes.\nB takes 6 minutes.\nC takes 9 minutes.', {names: ['A', 'B', 'C']}],
])('%j is read at its word, and without a word', (content, draft) => {
	expect(read(content)).toMatchObject({...draft, notices: ''});
});

test.each([
	['id,name,time\n1,Ann,4\n2,Bo,6\nTotal,,10\n', {}, 'Line 4, "Total 10", was left out'],
	['name,time\nAnn,4\nLamp,6\n', {names: ['Ann', 'Lamp']}, 'If it is the limit, rename it "limit"'],
	['name;time\nvan Dam;4\nCap;6\n', {names: ['van Dam', 'Cap']}, 'If it is the capacity'],
	['{"Ann": 4, "lamp": 6}', {names: ['Ann', 'lamp']}, 'The key "lamp" was read as a person'],
	['name,time,limit\nAnn,4,30\nBo,6,40\n', {limit: undefined}, 'Column "limit" was not read'],
	['Year 6\nMax 4\nBo 6\n', {capacity: 2}, 'Line 1, "Year 6", was skipped'],
])('in %j, what may be nobody gets a notice', (content, draft, notice) => {
	expect(read(content)).toMatchObject({...draft, times: [4, 6], notices: expect.stringContaining(notice)});
});

test.each(['people:\n  - {name: Ann, time: 2,5}\n', 'limit: 9\ntimes: [2,5, 4]\n'])(
	'a decimal comma in %j names its line',
	(content) => {
		expect(() => read(content)).toThrow('Line 2: in YAML a comma ends a number');
	},
);

test('one question lists every doubt, each remedy works, and no answer touches another line', () => {
	const content = 'Round 2\nAnn 4\nMax 6\nSeats 3\nTorch 30\n';
	expect(() => read(content)).toThrow(/line 1, "Round 2".*line 4, "Seats 3".*line 5, "Torch 30"/s);
	const settled = {names: ['Ann', 'Max'], capacity: 3, limit: 30};
	expect(read(content, {settings: 'yes'})).toMatchObject(settled);
	expect(read('#Round 2\nAnn 4\nMax 6\ncapacity 3\nlimit 30\n')).toMatchObject(settled);
	expect(read('Ann 4\n"Torch" 30\n').names).toEqual(['Ann', 'Torch']);
	expect(read('Ann 4\nMax 6\n', {settings: 'yes'}).names).toEqual(['Ann', 'Max']);
});

test.each([
	'Up to three may cross at once.\nAnn 4\nBo 6\n',
	'Ann 4\nBo 6\nThe planks bear three of them.',
	'The old bridge bears 3 of us.\nname,time\nAnn,4\nBo,6\n',
	'Only 3 may cross at once.\n4 6\n',
])('the sentence in %j may be a rule, until --capacity settles it', (content) => {
	expect(() => read(content)).toThrow(/line \d, ".*(3|three).*"/i);
	expect(read(content, {capacity: 3}).times).toEqual([4, 6]);
});

test("a contest's line of load and count is never a person, and the remedy works", async () => {
	const rows = '4 60\n6 70\n9 80\n';
	for (const options of [{}, {timeColumn: '1'}])
		expect(() => read(`150 3\n${rows}`, options)).toThrow('Line 1 looks like a header');
	const {stdout} = await call('solve --json --file - --max-weight 150', {input: `time weight\n${rows}`});
	expect(JSON.parse(stdout)).toMatchObject({optimum: 19, twists: {weights: [60, 70, 80]}});
});

test.each([
	['cp850', 0x9d, 'Ø'],
	['IBM437', 0x9a, 'Ü'],
	['latin9', 0xa6, 'Š'],
])('--encoding %s', (encoding, byte, name) => {
	expect(read([byte, 0x20, 0x35], {encoding}).names).toEqual([name]);
});

test("explain says that a file's start is not used", async () => {
	const {status, stderr} = await call('explain --file -', {
		input: '{"times": [1, 2, 5], "start": {"north": ["A"]}}',
	});
	expect([status, stderr]).toEqual([0, expect.stringContaining('"start" is not used')]);
});

test.each([
	'Ida 50 m/min\nJon 25 m/min\n',
	'Ida walks 3 metres per second, Jon walks 2 metres per second',
	'Ida 3 mph\nJon 2 mph\n',
	'They walk at 50, 25 and 10 m/min.',
	'Speeds in km/h\n5\n3\n',
	'name,speed (m/min)\nIda,50\nJon,25\n',
	'name,time\nIda,50 m/min\nJon,25 m/min\n',
	'name,value,unit\nIda,50,m/min\nJon,25,m/min\n',
	'{"Ida": "50 m/min", "Jon": "25 m/min"}',
	'{"unit": "m/s", "times": [5, 3]}',
	'[{"name": "Ida", "metresPerMinute": 50}, {"name": "Jon", "metresPerMinute": 25}]',
])('the speeds in %j are never taken for times', (content) => {
	expect(() => read(content)).toThrow(
		"a speed, not a time. A time is the bridge's length divided by the speed.",
	);
});

test.each(['name,speed (m/min),time\nIda,50,2\nJon,25,4\n', 'name,time/min\nIda,2\nJon,4\n'])(
	'the times in %j are no speeds',
	(content) => {
		expect(read(content).times).toEqual([2, 4]);
	},
);

test.each([
	['{"Ida": {"time": 2}, "Jon": {"time": 3}, "Ida": {"time": 7}}', 'Ida'],
	['{"times": [1, 2], "times": [3]}', 'times'],
	['{"Ida": 2, "\\u0049da": 2}', 'Ida'],
	['{"Ida": 2, "Ida": 3, "Jon": 4, "title": "\\u0022:"}', 'Ida'],
	['{Ida:2, Jon:4, Ida:3}', 'Ida'],
	["[{name:'Ida',time:2,time:3}]", 'time'],
	['people:\n  Ida: 2\n  "Ida": 3', 'Ida'],
])('the repeated key in %s is named', (content, key) => {
	expect(() => read(content)).toThrow(`The key "${key}" is given twice`);
});

test('a remark may come twice, and a key may come again in another object', () => {
	expect(read('{"//": "a", "//": "b", "people": [{"time": 1}, {"time": 2}]}').times).toEqual([1, 2]);
});

test('the command loads the code pages that Node lacks', () => {
	const input = Buffer.from([0x8c, 0x63, 0x20, 0x35]);
	expect(command('solve --file - --encoding cp949', {input}).stdout).toContain('똠');
	expect(command('solve --file - --encoding cp1', {input}).stderr).toContain('Unknown encoding "cp1"');
});

test('a comment at the end of a line is no part of the next key', () => {
	const {twists} = read('{"times": [2, 3, 9, 10], // in minutes\n "twists": {"apart": [["A", "B"]]}}');
	expect(twists).toEqual({apart: [['A', 'B']]});
	expect(read('{"http://a": 1}').names).toEqual(['http://a']);
});

test('JSON that a wrong guess at its encoding breaks names --encoding, which mends it', async () => {
	// In cp932 the second byte of this character is a backslash.
	const input = Buffer.from('{"\x95\x5c": 1, "B": 2}', 'latin1');
	expect((await call('solve --file -', {input})).stderr).toMatch(/not valid.*--encoding cp932/);
	expect((await call('solve --file - --encoding cp932', {input})).stdout).toContain('表 = 1');
});

test('a name that is too long to draw is refused', async () => {
	const {status, stderr} = await call('solve --file -', {input: `name,time\n${'字'.repeat(80_000)},1\nB,2`});
	expect([status, stderr]).toEqual([2, expect.stringContaining('longer than the limit of 200 characters')]);
});

test('a file may have exactly as many lines as the limit', () => {
	const lines = (count) => `Ada 1\n${'#\n'.repeat(count - 1)}`;
	expect(read(lines(500_000)).times).toEqual([1]);
	expect(() => read(lines(500_001))).toThrow('more than the limit of 500,000 lines');
});
