import {expect, test} from 'vitest';
import {partnersOf} from '../../source/puzzle/groups.js';
import {identityOf} from '../../source/puzzle/identity.js';
import {OPENING} from '../../source/puzzle/position.js';
import {idAt, toDraft} from '../../source/puzzle/puzzle.js';
import {cross} from '../../source/puzzle/rules.js';
import {rivalsOf, twistNames} from '../../source/puzzle/twists.js';
import {puzzleOf} from '../support/puzzles.js';

const twisted = (twists, times = [1, 2, 3, 4, 5]) => puzzleOf(times, 2, {twists});

test('every pair of rivals is kept once and in order, however it was given', () => {
	const ids = Array.from({length: 16}, (_, index) => idAt(index));
	const pairs = ids.flatMap((one, place) => ids.slice(place + 1).map((other) => [one, other]));
	const given = [...pairs.map((pair) => pair.toReversed()).reverse(), ...pairs];
	expect(toDraft(twisted({apart: given}, Array(16).fill(1))).twists.apart).toEqual(pairs);
});

test('a rivalry is read from both sides', () => {
	const {twists, people} = twisted({
		apart: [
			['A', 'C'],
			['D', 'C'],
		],
	});
	expect(
		people.map((person) =>
			rivalsOf(twists, person)
				.map(({id}) => id)
				.join(''),
		),
	).toEqual(['C', '', 'AD', 'C', '']);
});

test('weights that a double cannot hold are kept to the thousandth', () => {
	// In floating point, 1.001 × 1000 is just below a whole number, and 2.007 × 1000 is just above one.
	const load = {weights: [1.001, 2.007, 1.002], maxWeight: 3.008};
	const puzzle = twisted(load, [1, 2, 3]);
	const [light, heavy, middling] = puzzle.people;
	expect(toDraft(puzzle).twists).toEqual(load);
	expect([light, middling].map((one) => cross(puzzle, OPENING, [one, heavy]).legal)).toEqual([true, false]);
});

test('a puzzle is the same in any order, and differs by any time, twist, bridge or start', () => {
	const keyOf = (puzzle, start = OPENING) => identityOf({puzzle, start}).key;
	const rivals = twisted({apart: [['A', 'C']]}, [1, 1, 5]);
	expect(keyOf(twisted({apart: [['A', 'C']]}, [5, 1, 1]))).toBe(keyOf(rivals));
	const plain = puzzleOf([1, 1, 5]);
	const keys = [
		...[plain, puzzleOf([1, 1, 5], 3), puzzleOf([0.1, 0.1, 0.5]), rivals].map((puzzle) => keyOf(puzzle)),
		...[
			{apart: [['A', 'B']]},
			{children: ['A']},
			{children: ['C']},
			{weights: [1, 2, 3], maxWeight: 5},
			{weights: [1, 2, 3], maxWeight: 4},
			{weights: [1, 3, 2], maxWeight: 4},
		].map((twists) => keyOf(twisted(twists, [1, 1, 5]))),
		...[
			{north: 1n, torch: 'south'},
			{north: 1n, torch: 'north'},
			{north: 4n, torch: 'north'},
		].map((start) => keyOf(plain, start)),
	];
	expect(new Set(keys).size).toBe(keys.length);
});

test.each([
	[{weights: [50, 50, 50, 50, 60], maxWeight: 100}, ['weights'], 'BCD'],
	[{apart: [['A', 'C']]}, ['rivals'], 'BDE'],
	[{children: ['A', 'B']}, ['children'], 'CDE'],
])('%j is called %j, and leaves A the partners %s', (twists, names, partners) => {
	const puzzle = twisted(twists);
	expect(twistNames(puzzle.twists)).toEqual(names);
	expect(partnersOf(puzzle, puzzle.people[0], puzzle.people).map(({id}) => id)).toEqual([...partners]);
});

test('a weight limit without weights is refused', () => {
	expect(() => twisted({maxWeight: 100})).toThrow('A weight limit needs a weight for each person');
});
