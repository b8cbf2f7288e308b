import fc from 'fast-check';
import Papa from 'papaparse';
import {describe, expect, test} from 'vitest';
import {solve} from '../../source/index.js';
import {readPuzzleFile} from '../../source/input/files/puzzle-file.js';
import {FORMATS} from '../../source/input/files/reading.js';
import {formatContest} from '../../source/output/contest.js';
import {InputError} from '../../source/puzzle/errors.js';
import {createPuzzle, toDraft} from '../../source/puzzle/puzzle.js';
import {read} from '../support/files.js';
import {anyTimes} from '../support/puzzles.js';

const CLEAN = 'name,time\nAda,1\nMary Ann,2.5\nŠárka,10\n';
const PEOPLE = {names: ['Ada', 'Mary Ann', 'Šárka'], times: [1, 2.5, 10], capacity: 2};

describe('the same people, as saved by', () => {
	test.each(
		Object.entries({
			'a clean CSV': CLEAN,
			'UTF-8 with a mark, and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
			'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
			'big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
			'Windows-1252': Buffer.from(CLEAN.replace('Š', '\u008a'), 'latin1'),
			'an old Mac': CLEAN.replaceAll('\n', '\r'),
			'a German spreadsheet': 'sep=;\nName;Zeit\nAda;1\nMary Ann;2,5\nŠárka;10\n',
			'a sheet with titles, gaps and extra columns':
				'Crossing times,,\nYear,2026,\n,,\nAGE,Time (min),NAME\n30,1,Ada\n,,\n41,"2,5","Mary Ann"\n9,10,Šárka\n',
			'TSV with units': '#\tName\tcrossingTime\n1\tAda\t1 min\n2\tMary Ann\t2.5min\n3\tŠárka\t10 minutes\n',
			'tabs typed to line up': 'Ada\t\t1\nMary Ann\t2.5\nŠárka\t\t10\n',
			'tabs and spaces mixed': 'Ada\t1\nMary Ann 2.5\nŠárka\t10\n',
			'CSV without a header': '1, Ada\n2.5, "Mary Ann"\n10, Šárka\n',
			'a Markdown table': '| name | time |\n|---|--:|\n| Ada | 1 |\n| Mary Ann | 2.5 |\n| Šárka | 10 |\n',
			'typed lines': '# the team\nname time\nAda 1 # fastest\n\nMary Ann   2.5 min\nŠárka 10\n',
			'typed lines with signs': 'Ada: 1\nMary Ann = 2,5\nŠárka - 10\n',
			'typed lines with a decimal comma': 'Ada 1\nMary Ann 2,5\nŠárka 10\n',
			'one typed line': 'Ada=1 Mary Ann=2.5 Šárka=10',
			'JSON people':
				'[{"Name":"Ada","TIME":1,"age":3},{"name":"Mary Ann","time":"2.5 min"},{"time":10,"name":"Šárka"}]',
			'times in brackets': 'Ada (1 min)\nMary Ann [2.5]\nŠárka(10 minutes)\n',
			'a numbered list': '1. Ada 1\n2. Mary Ann 2.5\n3. Šárka 10\n',
			'a sentence': 'Ada (1), Mary Ann (2.5 min) and Šárka (10).',
			'a sentence each':
				'Ada takes 1 minute to cross.\nMary Ann needs 2.5 minutes.\nŠárka can cross in 10 minutes.',
			'lines closed by END': 'Ada 1\nMary Ann 2.5\nŠárka 10\nEND\n',
			'a table closed by END': `${CLEAN}END,\n`,
			'a JSON map': '{"Ada": 1, "Mary Ann": "2.5 min", "Šárka": 10}',
			'a JSON map of records':
				'{"people": {"Ada": {"time": 1}, "Mary Ann": {"time": 2.5}, "Šárka": {"time": 10}}}',
			'a list that holds one puzzle':
				'[{"name": "demo", "bridgeWidth": 2, "people": {"Ada": 1, "Mary Ann": 2.5, "Šárka": 10}}]',
			'JSON with comments': '/* us */ {"Ada": 1, // the quick one\n"Mary Ann": 2.5, /* slow */ "Šárka": 10}',
			'JSON with a comment and a last comma': '{"Ada": 1, // the quick one\n"Mary Ann": 2.5, "Šárka": 10,}',
			'a boxed table':
				'+----+----+\n| Name | Time |\n+====+====+\n| Ada | 1 |\n| Mary Ann | 2.5 |\n| Šárka | 10 |\n+----+----+',
			'a table in box-drawing lines': '┌──┬──┐\n│ Ada │ 1 │\n│ Mary Ann │ 2.5 │\n│ Šárka │ 10 │\n└──┴──┘',
			'a Python dict': "{'Ada': 1, 'Mary Ann': 2.5, 'Šárka': 10,}",
			'YAML records':
				'people:\n  - name: Ada\n    time: 1\n  - name: Mary Ann # slow\n    time: 2.5\n  - {name: Šárka, time: 10}\n',
			'a YAML map in a wrapper': '---\npuzzle:\n  people:\n    Ada: 1\n    Mary Ann: 2.5\n    Šárka: 10\n',
			'YAML lists': 'names: [Ada, Mary Ann, Šárka]\ntimes:\n- 1\n- 2.5\n- 10\n',
			'YAML with an alias': 'pace: &one 1\npeople:\n  - Ada: *one\n  - Mary Ann: 2.5\n  - Šárka: 10\n',
			'bullets under a title': 'Team:\n- Ada 1\n- Mary Ann 2.5\n- Šárka 10\n',
			'JSON in a code fence':
				'```json\n// us\n{"Times":[1,2.5,10],"names":["Ada","Mary Ann","Šárka"]}\n```\n',
		}),
	)('%s', (_name, content) => {
		expect(read(content)).toMatchObject(PEOPLE);
	});
});

test.each([
	['1 2 5 10', [1, 2, 5, 10]],
	['1\n2\n5\n10\n', [1, 2, 5, 10]],
	['1, 2, 5,\n10, 11, 12, 13', [1, 2, 5, 10, 11, 12, 13]],
	['1,5;2,5;10', [1.5, 2.5, 10]],
	['times: 1 min, 7 min, 5 min', [1, 7, 5]],
	['Time\n2\n1,5\n7\n', [2, 1.5, 7]],
	['times = [1, 7, 5]', [1, 7, 5]],
	['Ada 1\nBen 2\nAgent 47=5\n', [1, 2, 5]],
	['1, 3, 4 and 9 minutes', [1, 3, 4, 9]],
	['They take 1,3,4, and 9 min to cross.', [1, 3, 4, 9]],
	['Crossing times: (1, 3, 4)', [1, 3, 4]],
	['times: [1 3 4]', [1, 3, 4]],
	['[[1, 3, 4]]', [1, 3, 4]],
	['case:\n  walk_time: [1, 3, 4]\n', [1, 3, 4]],
	['Ann 1\nBo 3\nJo de la Cruz 9\nMax 2\n', [1, 3, 9, 2]],
	['[1, "2", 5]', [1, 2, 5]],
	['name,time\nAda,1.5\nBen,"1,250"\n', [1.5, 1250]],
	['name;time\nAda;1,250\nBen;2\n', [1.25, 2]],
	['A 1\nB 2\nC 5\nMax 10\n', [1, 2, 5, 10]],
])('reads %j without a word', (content, times) => {
	expect(read(content)).toMatchObject({times, capacity: 2, notices: ''});
});

test.each([
	['4 3\n1 2 10 5\n', {times: [1, 2, 10, 5], capacity: 3}, 'Read as icpc'],
	['3 1 2 5', {times: [3, 1, 2, 5]}, '--first-number'],
	['# capacity 3\nAda 1\n', {capacity: 2}, '--capacity'],
	['name,speed\nAda,1\n', {times: [1]}, '--time-column'],
	['Ada\t1\nTotal\t1\n', {times: [1]}, 'was left out'],
	['Our team\nAda 1\nBen 2\n', {times: [1, 2]}, 'skipped as a title'],
])('says what it chose for %j', (content, draft, notice) => {
	expect(read(content)).toMatchObject({...draft, notices: expect.stringContaining(notice)});
});

test.each([
	['3\n1\n2\n5\n', '--first-number count', {firstNumber: 'count'}, {times: [1, 2, 5]}],
	['3\n1 2 5\n', '--first-number time', {firstNumber: 'time'}, {times: [3, 1, 2, 5]}],
	['C 3\nAda 1\nBen 2\n', 'Not read', {settings: 'yes'}, {times: [1, 2], capacity: 3}],
	['Puzzle 3\nAda 1\nBen 2\n', 'Not read', {settings: 'no'}, {times: [3, 1, 2]}],
	['Our 7 best\nAda 1\nBen 2\n', 'Not read', {settings: 'no'}, {times: [7, 1, 2]}],
	['Ada 1\nBen 2\nper trip: 3\n', 'Not read', {settings: 'no'}, {times: [1, 2, 3]}],
	['bridge=3\nAda 1\n', 'Not read', {settings: 'no'}, {times: [3, 1], capacity: 2}],
	['name,a,b\nAda,30,1\nBen,40,2\n', '--time-column', {timeColumn: 'B'}, {times: [1, 2]}],
	['Ada 30 1\nBen 40 2\n', '--time-column', {timeColumn: '3'}, {times: [1, 2], names: ['Ada', 'Ben']}],
	['1 7\n2 8\n3 9\n', '--time-column', {timeColumn: '2'}, {times: [7, 8, 9]}],
	['1,5\n2,5\n', '--decimal comma', {decimal: 'comma'}, {times: [1.5, 2.5]}],
	['1,5\n2,5\n', '--format list', {format: 'list'}, {times: [1, 5, 2, 5]}],
	['Person 1,5\nPerson 2,7\n', '--format csv', {format: 'csv'}, {times: [5, 7]}],
	['Ada 1,5\nBen 2,7\n', '--decimal comma', {decimal: 'comma'}, {times: [1.5, 2.7]}],
	['name;time\nAda;1.250\n', '--decimal comma', {decimal: 'comma'}, {times: [1250]}],
	['5 2\n1 2 5 10\n', '--format list', {format: 'list'}, {times: [5, 2, 1, 2, 5, 10]}],
	['1\n\n4\n1\n2\n5\n10\n', '--format uva', {format: 'uva'}, {times: [1, 2, 5, 10]}],
	['{"times":[1,2],"C":3}', '--capacity', {capacity: 3}, {times: [1, 2]}],
])('will not guess at %j, and says %s', (content, flag, options, draft) => {
	expect(() => read(content)).toThrow(flag);
	expect(read(content, options)).toMatchObject(draft);
});

test.each([
	['name,time,age\nAda,1:30,9\n', 'Line 2: the time "1:30" must be a number'],
	['name,time\nAda,1\n\nBen,\n', 'Line 4 has no time'],
	['name,time\nAda,1,5\n', 'Line 2 has more cells than the header'],
	['Ada,n/a\nBen,2\n', 'line 1, "Ada,n/a"'],
	['Ada 1x\nBen 2\n', 'line 1, "Ada 1x"'],
	['Ada 1\nBen -2\n', 'Line 2: the time "-2" must be above 0'],
	['Ada 1 min\nBen 30 s\n', 'Line 1 is in minutes, but line 2 is not'],
	['Ada 1\nAgent 47 2\n', 'line 2, "Agent 47 2"'],
	['{"times":[1],"Times":[2]}', 'given twice'],
	[`${'a'.repeat(9_000_000)} 1`, 'Line 1 is longer than the limit'],
	['5\n0\n7\n', 'Line 2: the time "0" must be above 0'],
	['5\n7\n1000000001\n', 'Line 3: the time "1000000001" must be at most'],
	['{"Ann": 1, "Ann": 3}', 'The key "Ann" is given twice'],
	['speeds: 1, 3, 4', 'line 1, "speeds: 1, 3, 4"'],
	['Ann 1\nBo 3\nDee\n', 'line 3, "Dee"'],
	['#\n'.repeat(500_001), 'more than the limit of 500,000 lines'],
	['---\n'.repeat(500_001), 'more than the limit of 500,000 lines'],
	['people:\n  - name: Ann\n    age: 9\n   time: 1\n', 'The YAML cannot be read on line 4'],
	[`times: ${'['.repeat(5000)}`, 'nesting exceeded'],
	['me: &me [*me]\ntimes: [1]\n', 'The aliases in the YAML stand for more'],
	[
		[...'bcdefghij'].reduce(
			(text, key, place) => `${text}${key}: &${key} [${Array(9).fill(`*${'abcdefghi'[place]}`)}]\n`,
			'a: &a [1]\n',
		),
		'The aliases in the YAML stand for more',
	],
	['PK\u0003\u0004', 'Save the sheet as CSV'],
	['name,time\nAda\0,1\nBen,2\n\n', 'This is not plain text'],
	['1 '.repeat(20_005), 'limit for any puzzle is 20,000'],
])('refuses with the place and the cause (%#)', (content, message) => {
	expect(() => read(content)).toThrow(message);
});

test.each([
	['windows-1251', [0xc0, 0xed, 0xff, 0x20, 0x35], 'Аня'],
	['cp932', [0xfb, 0xfc, 0x20, 0x35], '髙'],
	['CP936', [0xe9, 0x46, 0x20, 0x35], '镕'],
	['cp949', [0xb1, 0xe8, 0x20, 0x35], '김'],
	['utf-16', Buffer.from('\ufeffАня 5', 'utf16le').swap16(), 'Аня'],
	['utf16', Buffer.from('Ann 5', 'utf16le').swap16(), 'Ann'],
	['utf-16', Buffer.from('\ufeffАня 5', 'utf16le'), 'Аня'],
	['cp1252', '\ufeffАня 5', 'Аня'],
])('--encoding %s (%#)', (encoding, bytes, name) => {
	expect(read(bytes, {encoding}).names).toEqual([name]);
});

test('UTF-16 without a mark is recognised when its only digits are full-width', () => {
	expect(read(Buffer.from('１ ２ ５ １０\n', 'utf16le')).times).toEqual([1, 2, 5, 10]);
	expect(read(Buffer.from('太郎，１\n花子，２\n', 'utf16le')).names).toEqual(['太郎', '花子']);
});

test('a quoted cell keeps its spaces and quotes', () => {
	expect(read('name,time\n"Ada, ""A""",1\n "B; ""x"" y", 2\n').names).toEqual(['Ada, "A"', 'B; "x" y']);
});

describe('contests', () => {
	const answer = (text, format) =>
		formatContest(
			read(text, {format}).drafts.map((draft) => solve(draft)),
			format,
		);

	test('the samples of UVa 10037, POJ 1700 and the ICPC World Finals 2022', () => {
		expect(answer('2\n\n4\n1\n2\n5\n10\n\n1\n7\n', 'uva')).toBe('17\n1 2\n1\n5 10\n2\n1 2\n\n7\n7\n');
		expect(answer('2\n4\n1 2 5 10\n2\n3 1\n', 'poj')).toBe('17\n3\n');
		expect(answer('4 6\n1 2 10 5\n', 'icpc')).toBe('10\n');
	});

	test('a zero time is refused as our limit, and wrong counts are refused', () => {
		expect(() => answer('1\n2\n0 2\n', 'poj')).toThrow('Case 1 has a time of 0. A contest may allow that');
		expect(() => answer('1\n3\n1 2\n', 'poj')).toThrow('Case 1 announces 3 times but has 2');
		expect(() => answer('1 2\n1 2\n', 'icpc')).toThrow('goes on after its last time');
	});
});

test('printed puzzles read back the same', () => {
	const anyName = fc.stringMatching(/^Z[a-zé]{2,6}([ ,;'-] ?Z[a-z]{2,6})?$/);
	const crowd = anyTimes(1, 8).chain((times) =>
		fc.tuple(fc.constant(times), fc.array(anyName, {minLength: times.length, maxLength: times.length})),
	);
	fc.assert(
		fc.property(crowd, fc.integer({min: 2, max: 9}), ([times, written], capacity) => {
			const {names} = toDraft(createPuzzle({times, names: written}));
			const people = times.map((time, index) => ({name: names[index], time}));
			expect(read(JSON.stringify(solve({people, capacity})))).toMatchObject({
				times,
				names,
				capacity,
				notices: '',
			});
			for (const delimiter of [',', ';', '\t'])
				expect(read(Papa.unparse(people, {delimiter}))).toMatchObject({times, names});
			expect(read(people.map(({name, time}) => `"${name}" = ${time}`).join('\n'))).toMatchObject({
				times,
				names,
			});
			expect(read(times.join(' '), {format: 'list'}).times).toEqual(times);
			expect(read(`${times.length} ${capacity}\n${times.join(' ')}`)).toMatchObject({times, capacity});
		}),
		{numRuns: 300},
	);
});

test('any bytes give a puzzle or a message', () => {
	const piece = fc.constantFrom(
		...'1 2 10 0 , ; . - " # : = [ ] { } min time name capacity Ada null "times" "people" and END ( ) --- &a *a ?'.split(
			' ',
		),
		' ',
		'\n',
		'\t',
	);
	const content = fc.oneof(
		fc.uint8Array({maxLength: 60}),
		fc.array(piece, {maxLength: 24, size: 'max'}).map((pieces) => pieces.join('')),
		fc.json(),
	);
	const options = fc.record(
		{
			format: fc.constantFrom(...FORMATS),
			timeColumn: fc.constantFrom('1', '2', 'time'),
			firstNumber: fc.constantFrom('count', 'time'),
			settings: fc.constantFrom('yes', 'no'),
			decimal: fc.constantFrom('point', 'comma'),
		},
		{requiredKeys: []},
	);
	fc.assert(
		fc.property(content, fc.oneof(fc.constant({}), options), (bytes, flags) => {
			try {
				return readPuzzleFile(Buffer.from(bytes), {...flags, notice() {}})
					.map(createPuzzle)
					.every(({people}) => people.length > 0);
			} catch (error) {
				if (error instanceof InputError) return true;
				throw error;
			}
		}),
		{numRuns: Number(process.env.FUZZ_RUNS ?? 5000)},
	);
});
