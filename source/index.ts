import {referee} from './coach/referee.js';
import {playPlan} from './input/plans/play-plan.js';
import {parseStart} from './input/start.js';
import {readTwists} from './input/twists.js';
import {solutionReport} from './output/reports.js';
import {scoreReport} from './output/score-report.js';
import {InputError} from './puzzle/errors.js';
import type {Position} from './puzzle/position.js';
import {createPuzzle, type Puzzle} from './puzzle/puzzle.js';
import {checkSolvable, METHODS} from './solver/index.js';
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
	Twists,
} from './types.js';

/** A twist in the wrong place would be dropped without a word. */
function checkTwistsInPlace(fields: object, keys: readonly string[]): void {
	const misplaced = keys.find((key) => key in fields);
	if (misplaced)
		throw new InputError(`"${misplaced}" is out of place. Write a puzzle as {times, twists: {…}}.`);
}

function toPuzzle(input: PuzzleInput): Puzzle {
	const fields = Object(input);
	const entries: unknown = Array.isArray(input) ? input : (fields.times ?? fields.people);
	if (!Array.isArray(entries))
		throw new InputError('A puzzle is a list of times, or an object with times or people.');
	checkTwistsInPlace(fields, ['maxWeight', 'apart']);
	const draft = {
		times: Array.from(entries, (entry) => entry?.time ?? entry),
		names: entries.map((entry) => entry?.name?.toString()),
		capacity: fields.capacity,
	};
	return createPuzzle({...draft, twists: readTwists(draft, fields.twists)});
}

function toStart(puzzle: Puzzle, position: Start): Position {
	checkTwistsInPlace(position, ['twists']);
	const start = parseStart(puzzle, position);
	checkSolvable(puzzle, start);
	return start;
}

/** The least time to get everyone across, and a plan that takes it. Throws an Error named InputError. */
export function solve(input: PuzzleInput, {method = 'auto', ...position}: SolveOptions = {}): Solution {
	if (!Object.hasOwn(METHODS, method)) throw new InputError('The method must be auto, dp or dijkstra.');
	const puzzle = toPuzzle(input);
	const start = toStart(puzzle, position);
	return solutionReport(puzzle, start, METHODS[method](puzzle, start));
}

/** What a plan takes, and what each move loses. Throws an Error named InputError, or PlanError for an illegal move. */
export function score(input: PuzzleInput, plan: PlanInput, position: Start = {}): Score {
	const puzzle = toPuzzle(input);
	return scoreReport(referee(playPlan(puzzle, toStart(puzzle, position), plan)));
}
