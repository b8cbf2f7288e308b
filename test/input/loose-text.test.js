import fc from 'fast-check';
import {expect, test} from 'vitest';
import wrapAnsi from 'wrap-ansi';
import {readPuzzleFile} from '../../source/input/files/puzzle-file.js';
import {labelledCases} from '../readings/meaning.js';
import {QUESTION, read} from '../support/files.js';

const puzzleOf = ({times, capacity = 2}) => ({times: times.toSorted((one, other) => one - other), capacity});

function fromFile(text) {
	try {
		return puzzleOf(read(text));
	} catch (error) {
		return QUESTION.test(error.message) ? 'the question' : error.message;
	}
}

test.each([
	['The times are A=2, B=3, C=8, D=12', {names: ['A', 'B', 'C', 'D'], times: [2, 3, 8, 12]}],
	["What's the best time for 2, 4, 8 and 16?", {times: [2, 4, 8, 16]}],
	['Four miners need to get out. They take 1, 2, 5 and 10 minutes.', {times: [1, 2, 5, 10]}],
	['Four people take 1, 2, 5 and 10 minutes', {times: [1, 2, 5, 10]}],
	['Il leur faut 3, 8 et 12 minutes', {times: [3, 8, 12]}],
])('%j is read, with or without --settings yes', (text, puzzle) => {
	for (const options of [{}, {settings: 'yes'}]) expect(read(text, options)).toMatchObject(puzzle);
});

test('a count of people that disagrees with the times is asked about', () => {
	expect(() => read('Five people take 1, 2, 5 and 10 minutes')).toThrow(
		/Read: +1 2 5 10,.*\n +Not read: +line 1, "Five people take/,
	);
});

test.each(['Cleo: tbd', 'Cleo:', 'Mary Jane', 'Cleo - ?'])(
	'%j after a person is someone with no time',
	(line) => {
		for (const text of [
			`Ann: 1\n${line}\nDev: 10`,
			`Ann: 1\n\n${line}\n\nDev: 10`,
			`Ann: 1\nDev: 10\n${line}`,
		])
			expect(() => read(text)).toThrow(`line ${text.split('\n').indexOf(line) + 1}, "${line}"`);
	},
);

test('a riddle gives the same people however it is wrapped', () => {
	const peopleIn = (text) => {
		const [{times, names, doubts}] = readPuzzleFile(Buffer.from(text), {notice() {}});
		return {times, names, isAsked: Boolean(doubts)};
	};
	const riddles = labelledCases()
		.filter(({file}) => file === 'reading.json')
		.map(({text}) => text.trim().replace(/\s+/g, ' '))
		.filter((text) => text.length > 190 && !/ - /.test(text));
	for (const riddle of riddles)
		for (let width = 40; width <= 100; width += 3)
			expect(peopleIn(wrapAnsi(riddle, width)), wrapAnsi(riddle, width)).toEqual(peopleIn(riddle));
});

test.each([
	['A crosses in 1 min, B in 2 min, C in 6 min', ['A', 'B', 'C']],
	['Ann is quick and takes 1 minute, Bo 2, and Cy, the slowest, 6 minutes.', ['Ann', 'Bo', 'Cy']],
	['Ann takes 1 minute to cross and Bo takes 2 minutes to cross and Cy takes 6', ['Ann', 'Bo', 'Cy']],
	[
		'Ann needs 1 minute each way\nBo needs 2 minutes each way\nCy needs 6 minutes each way',
		['Ann', 'Bo', 'Cy'],
	],
	['1 min for Ann, 2 min for Bo, 6 min for Cy', ['Ann', 'Bo', 'Cy']],
	['a) Mr. Li 1\nb) Dr. Ng 2\nc) John Bridge 6', ['Mr. Li', 'Dr. Ng', 'John Bridge']],
	['Li, Ann 1\nNg, Bo 2\nRoy, Cy 6', ['Li, Ann', 'Ng, Bo', 'Roy, Cy']],
	['Chris B. 1\nT.J. 2\nMartin Jr. 6', ['Chris B.', 'T.J.', 'Martin Jr.']],
	['2025-01-09\nFamily of 3\nAnn 1\nBo 2\nCy 6', ['Ann', 'Bo', 'Cy']],
	['times: 1,2,6', ['A', 'B', 'C']],
	['R=1 S=2 H=6', ['R', 'S', 'H']],
	['Will (1) May (2) Can (6)', ['Will', 'May', 'Can']],
	['Three friends need to cross.\nAnn 1\nmax 2\nCy 6\nHow long does it take?', ['Ann', 'max', 'Cy']],
])('%j names its people', (text, names) => {
	expect(read(text)).toMatchObject({names, times: [1, 2, 6], capacity: 2});
});

test.each([
	['Ann takes a minute, Bo 2, Cy 6', 'Ann takes a minute'],
	['Ann and Ben take 2 each, Cy 6', 'Ann and Ben take 2 each'],
	['Ann takes 1, Bo takes 2, the twins take 5', 'the twins take 5'],
	['Ann 1, Bo takes twice as long, Cy 6', 'Bo takes twice as long'],
	['Ann 1, Bo same as Ann, Cy 6', 'Bo same as Ann'],
	['the boat fits 3. ann 1, bo 2', 'the boat fits 3'],
	['Ann 1, Bo 2. I keep getting 21', 'I keep getting 21'],
	['Scout camp 2023. Ann: 1, Bo: 2', 'Scout camp 2023'],
	['Ann 1, Bo, Cy 6', 'Bo'],
	['Ann 1, Bo 2, 6 Cy', '6 Cy'],
	['Ann 1, Bo 2, Cy 6, limit 3 people', 'limit 3 people'],
	['5 people: Ann 1, Bo 2, Cy 6', '5 people:'],
	['Ann 1, Bo 2, Cy 6. The bridge holds 3 people.', 'The bridge holds 3 people'],
	['A=1, B=2, C=6, C=3', 'C=6, C=3'],
])('%j is asked about, and the question quotes the clause', (text, clause) => {
	expect(() => read(text)).toThrow(`line 1, "${clause}"`);
});

test('--capacity answers for a clause about the bridge, and never drops a person', () => {
	expect(read('Ann 1, Bo 2, three at a time', {capacity: 3}).times).toEqual([1, 2]);
	for (const person of ['Cy takes three minutes', 'Cy 6x', 'Cy'])
		expect(() => read(`Ann 1, Bo 2, ${person}`, {capacity: 3})).toThrow(QUESTION);
});

/** Phrases that have a number in them but do not describe a person. # stands for the number. */
const STRAYS =
	`# at a time|# people at a time|max # at once|at most #|up to # can cross together|only # may cross|# per trip
	the bridge holds #|the torch lasts # minutes|# minute limit|# torches|they have # minutes|can they cross in # minutes?
	in # minutes|within # min|the answer is #|total #|I got # but it is wrong|# m long|page # of the book|lamp: #
	everyone must be across in # minutes|# minutes to get everyone across|the zombies arrive in # minutes|no more than #
	it takes # minutes in all|# abreast|from puzzle book #b|on 2026-12-#|my best is # so far|(# at a time)`.split(
		/\||\n\t/,
	);
const PEOPLE = [
	'% #',
	'%=#',
	'%: # min',
	'% - #',
	'% (# min)',
	'% takes # minutes',
	'% can cross in # minutes',
	'# min for %',
];

test('one stray clause with a number, at any place, gives the right puzzle or the question', () => {
	const anyCase = fc.record({
		names: fc.constantFrom(
			['A', 'B', 'C', 'D'],
			['Ann', 'Max', 'Mary Ann'],
			['the boy', 'my aunt', 'P3', 'Zoë', 'Al'],
		),
		form: fc.constantFrom(...PEOPLE, '#'),
		joint: fc.constantFrom(', ', '; ', '. ', '\n', ', and '),
		stray: fc.constantFrom(...STRAYS),
		number: fc.integer({min: 3, max: 30}),
		place: fc.nat(5),
	});
	fc.assert(
		fc.property(anyCase, ({names, form, joint, stray, number, place}) => {
			const times = names.map((_, index) => [1, 2, 6, 9, 14][index]);
			const clauses = names.map((name, index) => form.replace('%', name).replace('#', times[index]));
			const meant = puzzleOf({times});
			expect(fromFile(clauses.join(joint))).toEqual(meant);
			const text = clauses.toSpliced(place, 0, stray.replace('#', number)).join(joint);
			expect([meant, 'the question'], text).toContainEqual(fromFile(text));
		}),
		{numRuns: Number(process.env.FUZZ_RUNS ?? 3000)},
	);
});
