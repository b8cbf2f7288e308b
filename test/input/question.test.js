import {execFileSync} from 'node:child_process';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {offeredCommand} from '../../source/commands/offered-command.js';
import {call} from '../support/call.js';
import {CLI, cleanEnv, command, tempFile} from '../support/command.js';
import {QUESTION, read} from '../support/files.js';
import {isWindows} from '../support/platform.js';

test('the question shows what was read, what was not, and the command with its own flags', async () => {
	const path = tempFile(
		'riddle.txt',
		'Ida takes 2 minutes, Jon 3,\nKit 8 and Lou 12.\n\nCan all of them be over in 23 minutes or less?\n',
	);
	expect(await call(['score', '--file', path, '--json', '--plan', 'Ida+Jon Ida'])).toEqual({
		status: 2,
		stdout: '',
		stderr: [
			`bridge-and-torch: ${path} could not be read in full.`,
			'  Read:      Ida=2 Jon=3 Kit=8 Lou=12, on a bridge that holds 2',
			'  Not read:  line 4, "Can all of them be over in 23 minutes or less?"',
			'If that is your puzzle, run:',
			'  bridge-and-torch score Ida=2 Jon=3 Kit=8 Lou=12 --plan "Ida+Jon Ida" --json',
			'If not, correct that command first. To add a person, write Name=5, or "Mary Ann=5".',
			'If the text says how long the torch lasts, add --limit and the number of minutes.',
			'The bridge was only assumed to hold 2. If it holds more, add -c and the number.\n',
		].join('\n'),
	});
});

test.each([
	['nobody', 'They take two, three and nine minutes.', 'Write it like this'],
	[
		'too many for a line',
		`${Array.from({length: 40}, (_, place) => `P${place}=${place + 1}`).join('\n')}\n3 at a time`,
		'Edit the text',
	],
])('with %s read, it shows how to write the people and offers no command', (_what, text, advice) => {
	expect(() => read(text)).toThrow(advice);
	expect(() => read(text)).not.toThrow('bridge-and-torch');
});

test.each([
	[
		'an email that quotes a wrapped riddle',
		'> It is dark. Ann needs 2 minutes, Raj needs 4\n> minutes and Mei needs 7 minutes. Is 12 enough?',
		/Ann=2 Raj=4 Mei=7,.*\n +Not read: +line 2, "Is 12 enough\?"\n +No number: line 1, "It is dark"\nIf/,
	],
	[
		'a list in brackets above another line',
		'Find the time. Two may cross.\nInput: times = [10, 20, 30]\nOutput: 60',
		/Read: +10 20 30,/,
	],
])('the question about %s shows every person', (_what, text, shown) => {
	expect(() => read(text)).toThrow(shown);
});

test.each([
	[
		'Five hikers must cross. Ida takes 2 minutes, Jon 3.',
		/full.\nThe text speaks of 5 people, but 2 were read.\n/,
	],
	['Ida takes 2 minutes. Jon takes three minutes.', /full.\nTimes must be in digits/],
	['Ida 2, Jon 3. The bridge holds three.', /run your own command again with -c/],
	[
		'Ida 2. Oh dear;  can they do it in 9 or less? Good luck',
		/Not read: +line 1, "Oh dear; {2}can they do it in 9 or less\?"\n +No number: .*Good/,
	],
])('the question about %j says what the cause is, and quotes the text as it was written', (text, shown) => {
	expect(() => read(text)).toThrow(shown);
});

test.each([
	'Ida 2 h, Jon 3 h\n*Time limit: 1 day*',
	'The bridge is 100 metres long and holds 2 people. Ida 2, Jon 3.',
	'Five people must cross a bridge. They take 1, 2, 5 and 10 minutes.',
])('the question about %j does not say that -c settles it', (text) => {
	expect(() => read(text)).toThrow('If it holds more, add -c');
});

test('times in days take neither the unit nor the number of a limit in hours', () => {
	const {unit, limit, notices} = read('Ada 3 days\nBen 5 days\nlimit 24 h');
	expect([unit, limit, notices]).toEqual([
		undefined,
		undefined,
		expect.stringContaining('cannot be converted'),
	]);
});

test('a sentence whose number is not that of -c is not called the capacity', () => {
	const text = 'The bridge is 100 metres long and holds 2 people. Ida 2, Jon 3.';
	expect(read(text, {capacity: 2}).notices).toMatch(/100 metres long", was left out/);
});

test.each(['Ida takes 2 minutes, Jon takes 5 or 6 minutes.', 'Ida: 2 min\nJon: 2-3 min\nKit: 4 min'])(
	'the question about %j asks for one time',
	(text) => expect(() => read(text)).toThrow('Each person needs one time'),
);

test('a notice asks for a time of a name in the middle of a sentence, and not of someone who has one', () => {
	const {notices} = read(
		'Amy, Bo and Cy need to cross. Amy takes 1 minute, Bo takes 3 minutes and Di is very slow.',
	);
	expect(notices).toContain('"Di is very slow", was skipped as a remark. If it is a person');
	expect(notices).not.toContain('"Amy"');
});

test('a limit in words under a table is not taken for a person', () => {
	expect(read('name,time\nIda,2\nJon,3\n\nThe torch lasts a quarter of an hour').times).toEqual([2, 3]);
});

test('--limit does not settle a limit on the number of people', () => {
	expect(() => read('Ann 1, Bo 2, limit 3 people', {limit: 17})).toThrow('limit 3 people');
});

test.each([
	['2 min. for the old man with a hat\n17 min. for Person A\n3 min. for Bo', [2, 17, 3]],
	['1) Granddaughter takes 42 s\n=== Rear ===\n2) Maximilian takes 60 s', [42, 60]],
	['Dear Sam,\nIt is night, and the bridge is old.\n7 mins, 20 mins and 90 mins', [7, 20, 90]],
	[
		'Christopher (3 minutes), Elizabeth (6 minutes),\nKonstantinos (15 minutes). Find the best time.',
		[3, 6, 15],
	],
])('the lines of %j are joined or kept apart as they were meant', (text, times) => {
	expect(read(text).times).toEqual(times);
});

test('a count of people that disagrees with the list gets a notice, even if -c settles its sentence', () => {
	const text = 'Five people must cross a bridge. They take 1, 2, 5 and 10 minutes.';
	expect(read(text, {capacity: 2}).notices).toContain('speaks of 5 people, but 4 were read');
});

test('--limit settles a question beside a table that repeats its number', () => {
	const text = 'name,time\nIda,2\nJon,3\nCan they do it in 33 minutes?';
	expect(read(text, {limit: 33}).times).toEqual([2, 3]);
	expect(() => read(text, {limit: 30})).toThrow('is not a row');
});

test('the name under a sign-off with no comma is not a person', () => {
	expect(read('ann 2\nben 3\n\nregards\ntim').times).toEqual([2, 3]);
});

test('a declaration before JavaScript objects is ignored', () => {
	const text =
		"const puzzle = {\n  people: [\n    {name: 'Ann', time: 1},\n    {name: 'Bo', time: 6},\n  ],\n};";
	expect(read(text)).toMatchObject({names: ['Ann', 'Bo'], times: [1, 6]});
});

test('a limit in a unit that is not known is never taken for a bare number', () => {
	const {limit, notices} = read('Ida 2 h, Jon 3 h\n*Time limit: 1 day*', {capacity: 2});
	expect([limit, notices]).toEqual([undefined, expect.stringMatching(/left out.*--limit/)]);
	expect(read('Ida 2 days, Jon 3 days\n*Time limit: 9 days*', {capacity: 2}).limit).toBe(9);
});

test.each([
	'Three hikers: Ida 2, Jon 3, Kit 8. Is 9 enough?',
	'It is five metres long. Ida 2, Jon 3. Is 9 enough?',
])('the question about %j blames neither the head count nor the capacity', (text) => {
	expect(() => read(text)).toThrow(QUESTION);
	expect(() => read(text)).not.toThrow(/speaks of|with -c/);
});

test('the question says that a flag overrides the text only where they differ', () => {
	const text = 'Ida 2, Jon 3, capacity 3. Can they cross in 9 minutes?';
	expect(() => read(text, {capacity: 4})).toThrow("holds 4 (your flag overrides the text's 3)");
	expect(() => read(text, {capacity: 3})).toThrow('holds 3\n');
});

test('someone who typed npm start is offered npm start', async () => {
	const env = {npm_lifecycle_event: 'start', npm_package_name: 'bridge-and-torch'};
	const {stderr} = await call('solve --file -', {input: 'Ida 2, Jon 3. Is 9 enough?', env});
	expect(stderr).toMatch(/^ {2}npm(?:\.cmd)? start -- solve Ida=2 Jon=3$/m);
});

test('a title with a year in the middle is asked about, and is nobody', () => {
	expect(() => read('Team offsite 2024 - bridge puzzle\n\nAnna 1\nBen 2\n')).toThrow(/Read: +Anna=1 Ben=2,/);
});

test('a name of two words, added to the command without quotes, is told to use them', async () => {
	expect((await call('solve Ann=1 lab assistant=2')).stderr).toContain('use quotes, as in "Mary Ann=3"');
});

// # stands for a number in digits, and % for one in words. No number is used twice in a text.
const CLAUSES =
	`Ann takes # minutes|Bo #|Cy: #|Scout # needs # minutes|Dee, who is # years old, needs # minutes|# min for Eli
	they take #, # and # minutes|% friends take #, # and # minutes|# # #|capacity #|limit #|% people come to a bridge
	it holds % at a time|can they cross in # minutes?|Fay takes % minutes|(# at once)|Gus (# kg) takes # min|Room #b
	the old bridge that was built by the people of the valley long before anyone alive today was born bears # of them if they walk slowly and keep well apart from one another
	[#:#] Priya: hello|Hal #x|Ida takes # minutes to cross the # planks|Jo is % and takes # minutes|Kit # # note #`.split(
		/\||\n\t/,
	);
const WORDS = 'one two three four five six seven eight nine ten eleven twelve twenty forty hundred'.split(
	' ',
);

test('every number in the text appears under Read or under Not read', () => {
	const anyPiece = fc.tuple(
		fc.constantFrom(...CLAUSES),
		fc.constantFrom(', ', '. ', '\n', ' and ', '; ', '\n1. ', ' # ', '\n- '),
	);
	let asked = 0;
	fc.assert(
		fc.property(
			fc.array(anyPiece, {minLength: 2, maxLength: 8}),
			fc.shuffledSubarray(WORDS, {minLength: 15}),
			(pieces, words) => {
				const numbers = [];
				const next = (mark) => {
					numbers.push(mark === '%' ? words[numbers.length % words.length] : String(101 + numbers.length));
					return numbers.at(-1);
				};
				const text = pieces.map(([clause, joint]) => clause.replace(/[#%]/g, next) + joint).join('');
				try {
					read(text);
				} catch ({message}) {
					if (!QUESTION.test(message)) return;
					asked++;
					const shown = message.slice(0, message.search(/^(?:If that|Run your)/m));
					for (const number of numbers) expect(shown, text).toContain(number);
				}
			},
		),
		{numRuns: Number(process.env.FUZZ_RUNS ?? 1500)},
	);
	expect(asked).toBeGreaterThan(1000);
});

const NAMES = [
	'Ida',
	'Zoë',
	'哥哥',
	'R2D2',
	'007',
	'Mary Ann',
	"O'Neil",
	'$HOME',
	'`id`',
	'a&b',
	'%PATH%',
	'-c',
	'x>y',
	'A',
	'solve',
	'Bo!',
];

test.skipIf(isWindows)('the offered command runs in a shell, and gives the puzzle shown under Read', () => {
	const anyNames = fc.oneof(
		fc.shuffledSubarray(NAMES.slice(0, 5), {minLength: 3}),
		fc.shuffledSubarray(NAMES, {minLength: 3, maxLength: 5}),
	);
	fc.assert(
		fc.property(
			anyNames,
			fc.constantFrom('', 'capacity 3\nlimit 40\n'),
			fc.constantFrom([], ['-c', '4']),
			(names, settings, flags) => {
				const input = `${settings}${names.map((name, place) => `"${name}" = ${2.5 * (place + 1)}\n`).join('')}Can it be done in 23 minutes?`;
				const child = names.findLast((name) => name !== 'A');
				const {stderr} = command(['solve', '--json', '--file', '-', `--children=${child}`, ...flags], {
					input,
				});
				const [, people, capacity] = /Read: +(.*), on a bridge that holds (\d+)/.exec(stderr);
				const [, line] = /^ {2}bridge-and-torch (.*)$/m.exec(stderr);
				const solved = JSON.parse(
					execFileSync('sh', ['-c', `"$0" "$1" ${line}`, process.execPath, CLI], {env: cleanEnv()}),
				);
				expect(line).toMatch(/^[\p{L}\p{N}=. -]+$/u);
				expect(solved.people.map(({time}) => time)).toEqual(
					[...people.matchAll(/=([\d.]+)/g)].map(([, time]) => Number(time)),
				);
				expect([solved.capacity, solved.twists.children]).toEqual([
					Number(capacity),
					[solved.people[names.indexOf(child)].id],
				]);
			},
		),
		{numRuns: 15},
	);
});

test('a value that no quoting makes safe in every shell is left for the user to add', () => {
	const offerFor = (flags) =>
		offeredCommand({times: [1, 2], names: ['A b', 'C']}, {command: {name: 'score', flags: []}, flags});
	expect(offerFor({plan: 'a_b+C "A b"', by: 'name'})).toEqual({
		line: 'bridge-and-torch score 1 2 --plan "A+B A"',
		leftOut: [],
	});
	for (const plan of ['A B\nA', '$(id)', 'A>B', '%A% B'])
		expect(offerFor({plan})).toEqual({line: 'bridge-and-torch score 1 2', leftOut: ['plan']});
});

test('the notices of --settings quote what was dropped or taken as a setting', () => {
	expect(read('Ann 1, Bo 2, Lamp 30. Is 23 enough?', {settings: 'yes'}).notices).toMatch(
		/"Lamp 30", was read as the limit.*\n.*"Is 23 enough\?", was left out/,
	);
});
