import fc from 'fast-check';
import {expect, test} from 'vitest';
import * as library from '../source/index.js';
import {playPlan} from '../source/input/plans/play-plan.js';
import {formatPlan} from '../source/output/tables.js';
import {movesOf} from '../source/puzzle/run.js';
import {anyRun, startOf} from './support/puzzles.js';

const {score, solve} = library;
const named = (entries) => Object.entries(entries).map(([name, time]) => ({name, time}));
const team = named({Ada: 1, Ben: 2, 'Mary Ann': 5, Dev: 10});

test('exports two functions and no more', () => {
	expect(Object.keys(library).sort()).toEqual(['score', 'solve']);
});

test('solves from a position', () => {
	const solution = solve(team, {north: ['ada', 'D'], torch: 'north', method: 'dijkstra'});
	expect(solution).toMatchObject({optimum: 9, start: {north: ['A', 'D'], torch: 'north'}});
	expect(solution.plan[0]).toEqual({people: ['A'], to: 'south', time: 1, elapsed: 1});
	expect(solve([0.1, 0.2, 0.3]).optimum).toBe(0.6);
});

test.each([
	'A+B A C+D B A+B',
	'1+2 1 5+10 2 1+2',
	'ada + Ben, a, Mary_Ann+Dev, B, A+2',
	'A+B A "Mary Ann"+D B A+B',
	[['A', 'B'], ['A'], [5, 10], ['Ben'], ['A', 'B']],
])('reads the plan %j', (plan) => {
	expect(score(team, plan)).toMatchObject({finished: true, total: 17, gap: 0});
});

test('equal times stand for whoever is beside the torch', () => {
	const {moves} = score([1, 1, 1], '1+1 1 1+A');
	expect(moves.map((move) => move.people)).toEqual([['A', 'B'], ['A'], ['A', 'C']]);
});

test('an unfinished plan reports the time already lost', () => {
	expect(score(team, 'A+D')).toMatchObject({
		finished: false,
		total: 10,
		optimum: 17,
		gap: 2,
		moves: [{lost: 2, best: ['A', 'B']}],
	});
});

test('above 500 people a plan gets its total and gap alone', () => {
	const times = Array.from({length: 501}, (_, index) => index + 1);
	const result = score(times, solve(times).plan);
	expect(result).toMatchObject({finished: true, gap: 0});
	expect(result.moves[0]).not.toHaveProperty('lost');
});

test.each([
	[() => score(team, 'A+B C'), 'PlanError', 'Move 2 is illegal. Mary Ann is on the south bank'],
	[() => score(team, 'A+B Zed'), 'PlanError', 'Could not read move 2. Nobody in the puzzle'],
	[() => score(team, 'A++B'), 'InputError', 'a + with nobody beside it'],
	[() => score(named({B: 1, A: 2}), 'A'), 'InputError', "one person's id and another's name. Rename"],
	[
		() =>
			score(
				[
					{name: 'Jo', time: 1},
					{name: 'Jo', time: 2},
				],
				'Jo',
			),
		'InputError',
		'More than one person is called',
	],
	[() => solve(team, {torch: 'north'}), 'InputError', 'nobody there to carry it'],
	[() => solve(team, {north: ['A', 'Ada']}), 'InputError', 'same person is named twice'],
	[() => solve(team, {method: 'toString'}), 'InputError', 'method must be'],
	[() => solve({times: [1, 2], capcity: 3}), 'InputError', '"capcity"'],
	[() => solve([1, 2], {rivals: [['A', 'B']]}), 'InputError', '"rivals"'],
	[() => solve([{time: 1, side: 'north'}, 2]), 'InputError', '"side"'],
	[() => solve([1, 2], 3), 'InputError', 'must be an object'],
	[() => solve([1, 2], {north: 'A'}), 'InputError', '"north" must be a list'],
	[() => solve([1, 2], {north: [5]}), 'InputError', 'North bank: Nobody'],
	[() => solve({times: [1, 2], weights: [5, 5]}), 'InputError', '"maxWeight"'],
	[() => solve(null), 'InputError', 'A puzzle is a list'],
	[() => solve(['1']), 'InputError', 'must be a number'],
])('names the fault (%#)', (call, name, message) => {
	expect(call).toThrow(expect.objectContaining({name, message: expect.stringContaining(message)}));
	expect(call).not.toThrow(/--[a-z]/);
});

test('any run prints, reads back, and has losses that add up to its gap', () => {
	fc.assert(
		fc.property(anyRun(7), (run) => {
			const {puzzle} = run;
			const text = formatPlan(movesOf(run));
			expect(playPlan(puzzle, run.start, text).steps.map((step) => step.after)).toEqual(
				run.steps.map((step) => step.after),
			);

			const {moves, gap} = score(
				{times: puzzle.people.map((person) => person.time), capacity: puzzle.capacity},
				text,
				startOf(run),
			);
			expect(moves.reduce((sum, move) => sum + move.lost, 0)).toBe(gap);
			expect(moves.every((move) => move.lost >= 0)).toBe(true);
		}),
	);
});

test('a key is honoured wherever its meaning is plain, and a label is allowed', () => {
	const times = [1, 2, 5, 10];
	const optimumOf = (...args) => solve(...args).optimum;
	expect([
		optimumOf({times, children: ['A', 'B']}),
		optimumOf(times.map((time) => ({time, child: time < 5}))),
		optimumOf(times, {capacity: 3}),
		optimumOf(times, {apart: [['A', 'B']]}),
		optimumOf(times, {north: [5, 10]}),
		optimumOf({times, title: 'Mine', author: 'Me', limit: 17, expected: 17}),
	]).toEqual([30, 30, 13, 26, 2, 17]);
});

test('a solution passed back keeps its start', () => {
	const solution = solve([{name: 'B', time: 1}, {name: 'Al', time: 2}, 5, 10], {
		north: ['Al'],
		torch: 'north',
	});
	expect([solve(solution), score(solution, solution.plan).gap]).toEqual([solution, 0]);
});
