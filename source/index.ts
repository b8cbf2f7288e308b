import {referee} from './coach/referee.js';
import {parsePlan, parseStart} from './input/plan.js';
import {scoreReport, solutionReport} from './output/reports.js';
import {InputError} from './puzzle/errors.js';
import {createPuzzle, type Puzzle} from './puzzle/puzzle.js';
import {METHODS} from './solver/index.js';
import type {PlanInput, PuzzleInput, Score, Solution, SolveOptions, Start} from './types.js';

export type {
	Heuristic,
	HeuristicView,
	Move,
	Person,
	PlanInput,
	PuzzleInput,
	Score,
	ScoredMove,
	Solution,
	SolveOptions,
	Start,
} from './types.js';

function toPuzzle(input: PuzzleInput): Puzzle {
	const fields = Object(input);
	const entries: unknown = Array.isArray(input) ? input : (fields.times ?? fields.people);
	if (!Array.isArray(entries))
		throw new InputError('A puzzle is a list of times, or an object with times or people.');
	return createPuzzle({
		times: Array.from(entries, (entry) => entry?.time ?? entry),
		names: entries.map((entry) => entry?.name?.toString()),
		capacity: fields.capacity,
	});
}

/** The least time to get everyone across, and a plan that takes it. Throws an Error named InputError. */
export function solve(input: PuzzleInput, {method = 'auto', ...position}: SolveOptions = {}): Solution {
	if (!Object.hasOwn(METHODS, method)) throw new InputError('The method must be auto, dp or dijkstra.');
	const puzzle = toPuzzle(input);
	const start = parseStart(puzzle, position);
	return solutionReport(puzzle, start, METHODS[method](puzzle, start));
}

/** What a plan takes, and what each move loses. Throws an Error named InputError, or PlanError for an illegal move. */
export function score(input: PuzzleInput, plan: PlanInput, position: Start = {}): Score {
	const puzzle = toPuzzle(input);
	return scoreReport(referee(puzzle, parseStart(puzzle, position), parsePlan(puzzle, plan)));
}
