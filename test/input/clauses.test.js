import fc from 'fast-check';
import {expect, test} from 'vitest';
import {readPasted} from '../../source/input/pasted.js';
import {read} from '../support/files.js';

/** Takes out the line numbers, and the signs between unread clauses, which are quoted together if they share a line. */
const withoutLines = (text) =>
	text
		.replace(/line":\d+|line \d+/gi, 'Line')
		.replace(/"\n +Line, "|"\},\{"Line,"text":"|, and |[;.] /g, ', ');

/** The result of a reading, or its error message, as text. */
function outcomeOf(readIt) {
	try {
		return withoutLines(JSON.stringify(readIt()));
	} catch (error) {
		return `${error.name}: ${withoutLines(error.message)}`;
	}
}

const anyForm = fc.constantFrom(
	'% #',
	'%: #',
	'%=#',
	'% (# min)',
	'% needs # minutes',
	'% takes # minutes to cross',
);
const anyNames = fc.shuffledSubarray(
	['Ida', 'Jon', 'Mary Ann', 'Max', 'A', 'C', 'R2D2', '"Lamp"', 'Scout 7'],
	{minLength: 2, maxLength: 5},
);
const STRANGERS = [
	'capacity 3',
	'capacity=4',
	'limit: 30',
	'Lamp 30',
	'the lamp lasts 25 minutes',
	'the bridge holds three',
	'Total 18',
];
const anyClauses = fc
	.tuple(
		anyNames,
		anyForm,
		fc.array(fc.tuple(fc.constantFrom(...STRANGERS), fc.nat(5)), {maxLength: 2}),
		fc.nat(20),
	)
	.map(([names, form, strangers, first]) => {
		const people = names.map((name, place) => form.replace('%', name).replace('#', 1 + first + 1.5 * place));
		return strangers.reduce((clauses, [stranger, place]) => clauses.toSpliced(place, 0, stranger), people);
	});

test('clauses on one line give what they give on separate lines: the same puzzle, or the same question', () => {
	const seen = new Set();
	const anyAnswer = fc.constantFrom({}, {}, {settings: 'yes'}, {settings: 'no'}, {capacity: 3});
	fc.assert(
		fc.property(
			anyClauses,
			fc.constantFrom(', ', '; ', ', and ', '. '),
			anyAnswer,
			(clauses, joint, options) => {
				const [onOne, onSeveral] = [joint, '\n'].map((gap) => clauses.join(gap));
				const expected = outcomeOf(() => read(onSeveral, options));
				expect(outcomeOf(() => read(onOne, options))).toBe(expected);
				expect(outcomeOf(() => readPasted(onOne))).toBe(outcomeOf(() => readPasted(onSeveral)));
				seen.add(expected.startsWith('InputError'));
			},
		),
		{numRuns: 1500},
	);
	expect(seen.size).toBe(2);
});

test.each([
	'Ida 2, Jon 3, capacity 3',
	'Ida=2 Jon=3 capacity=3',
	'2 3, capacity 3',
	'capacity 3\nIda 2, Jon 3',
	'Our team\nIda 2 Jon 3 capacity 3.',
])('the capacity in %j is nobody', (content) => {
	expect(read(content)).toMatchObject({times: [2, 3], capacity: 3});
	expect(readPasted(content).draft).toMatchObject({times: [2, 3], capacity: 3});
});

test('a question about a clause names the line that it is on', () => {
	expect(() =>
		read('# Us\nIda needs 2 minutes, Jon needs 3 minutes, and the lamp lasts 25 minutes.'),
	).toThrow('line 2, "the lamp lasts 25 minutes"');
});

test('numbered people on one line are read, with or without --time-column', () => {
	const content = 'Scout 1 needs 2 minutes, scout 2 needs 3 minutes, scout 3 needs 7 minutes.';
	expect(read(content).times).toEqual([2, 3, 7]);
	expect(read(content, {timeColumn: '4'}).times).toEqual([2, 3, 7]);
});
