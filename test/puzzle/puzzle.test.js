import {expect, test} from 'vitest';
import {present, record, redo, undo} from '../../source/puzzle/history.js';
import {describeGap} from '../../source/puzzle/phrases.js';
import {OPENING} from '../../source/puzzle/position.js';
import {fromTicks, idAt} from '../../source/puzzle/puzzle.js';
import {cross} from '../../source/puzzle/rules.js';
import {clockOf, isComplete, positionOf, visitsTo} from '../../source/puzzle/run.js';
import {classic, groupOf, puzzleOf, runOf} from '../support/puzzles.js';

test('ids run A to Z, then AA', () => {
	expect([0, 25, 26, 27, 701, 702].map(idAt)).toEqual(['A', 'Z', 'AA', 'AB', 'ZZ', 'AAA']);
});

test.each([[[3, 1, 3, 2]], [[999_999_999.999, 0.001, 999_999_999.999, 999_999_999.998]]])(
	'ranks %j by pace, ties in the order given',
	(times) => {
		expect(puzzleOf(times).byPace.map((person) => person.id)).toEqual(['B', 'D', 'A', 'C']);
	},
);

test('decimal totals are exact', () => {
	const puzzle = puzzleOf([0.1, 0.2]);
	expect(fromTicks(puzzle, clockOf(runOf(puzzle, 'A A A')))).toBe(0.3);
	expect(fromTicks(puzzle, puzzle.people[0].time + puzzle.people[1].time)).toBe(0.3);
});

test.each([
	[[], 2, /no people/],
	[[1, 0], 2, /person 2 must be above 0/],
	[[1e9 + 1], 2, /at most 1,000,000,000/],
	[[1.2345], 2, /at most 3 decimals/],
	[[Number.NaN], 2, /must be a number/],
	[['5'], 2, /must be a number/],
	[[1], 1, /capacity must be a whole number, 2 or more/],
	[[1], 2.5, /capacity/],
	[Array(20_001).fill(1), 2, /limit .* is 20,000/],
	[Array(500).fill(999_999_999.999), 2, /would not be exact/],
])('refuses a bad puzzle (%#)', (times, capacity, message) => {
	expect(() => puzzleOf(times, capacity)).toThrow(message);
});

test('the largest time and the largest exact total are taken', () => {
	expect(puzzleOf([1e9]).people[0].time).toBe(1e9);
	expect(puzzleOf(Array(499).fill(999_999_999.999)).people).toHaveLength(499);
});

test('a bad torch limit is called that', () => {
	expect(() => puzzleOf([1], 2, {limit: 0})).toThrow('The torch limit must be above 0; it is 0.');
});

test('a name cannot carry a control sequence', () => {
	const names = ['\u001b[2JAda', 'Ben\u009b31m', 'Cleo\nDev', '\u202eEve', '\u200b'];
	expect(puzzleOf([1, 2, 3, 4, 5], 2, {names}).people.map((person) => person.name)).toEqual([
		'\ufffd[2JAda',
		'Ben\ufffd31m',
		'Cleo Dev',
		'\ufffdEve',
		'E',
	]);
});

test.each([
	['A+B+C', 'The bridge holds 2, not 3.'],
	['A+A', 'Ada is in the group twice.'],
])('the rules refuse %s', (ids, reason) => {
	expect(cross(classic, OPENING, groupOf(classic, ids))).toMatchObject({legal: false, reason});
});

test('the rules refuse an empty group, the wrong bank and a move after the end', () => {
	expect(cross(classic, OPENING, []).rule).toBe('nobody');
	expect(() => runOf(classic, 'A+B C')).toThrow('Move 2 is illegal. Cleo is on the south bank');
	expect(() => runOf(classic, 'A+B A C+D B A+B A')).toThrow('Move 6 is illegal. Everyone is already across');
});

test('a group may walk back', () => {
	const run = runOf(classic, 'A+D A+D');
	expect([clockOf(run), positionOf(run), isComplete(run)]).toEqual([20, OPENING, false]);
});

test('a position is visited again only with the same banks and the torch on the same side', () => {
	const run = runOf(classic, 'A+B A A A+B C');
	const both = run.steps[0].after;
	const positions = [OPENING, both, run.steps[1].after, {...both, torch: 'south'}];
	expect(positions.map((position) => visitsTo(run, position))).toEqual([2, 2, 1, 0]);
});

test('a new move after undo drops what could be redone', () => {
	const history = record(record({states: ['a'], index: 0}, 'b'), 'c');
	expect(present(redo(undo(history)))).toBe('c');
	expect(redo(record(undo(history), 'd'))).toBeUndefined();
	expect(undo(undo(undo(history)))).toBeUndefined();
});

test('a gap never rounds to nothing', () => {
	expect([17, 19].map((total) => describeGap(classic, total, 17))).toEqual(['Optimal', '+2 (11.8%)']);
	expect(describeGap(classic, 100_001, 100_000)).toBe('+1 (<0.1%)');
});
