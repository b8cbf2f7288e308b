import {referee} from './coach/referee.js';
import {readCall} from './input/library.js';
import {playPlan} from './input/plans/play-plan.js';
import {solutionReport} from './output/reports.js';
import {scoreReport} from './output/score-report.js';
import {InputError} from './puzzle/errors.js';
import {checkSolvable, METHODS} from './solver/index.js';
import type {PlanInput, PuzzleInput, Score, Solution, SolveOptions} from './types.js';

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

// The entry point of the library, for programs that want to solve puzzles or score plans.

/**
 * A program's limit may have more decimals than a puzzle can hold, as 29 * 1.1 does. Digits after the fifteenth
 * are only the error of such arithmetic, so they are not compared.
 */
function verdict(total: number, limit?: number): Pick<Solution, 'limit' | 'withinLimit'> {
	const rounded = (time: number): number => Number(time.toPrecision(15));
	return limit === undefined ? {} : {limit, withinLimit: rounded(total) <= rounded(limit)};
}

/**
 * Finds the least time in which everyone can get across, and a plan that takes that time. Throws an Error
 * named InputError if the input is invalid or the puzzle is impossible.
 */
export function solve(input: PuzzleInput, options?: SolveOptions): Solution {
	const {puzzle, start, method, limit} = readCall(input, options);
	const search = Object.entries(METHODS).find(([name]) => name === method)?.[1];
	if (!search) throw new InputError('The method must be auto, dp or dijkstra.');
	checkSolvable(puzzle, start);
	const solution = solutionReport(puzzle, start, search(puzzle, start));
	return {...solution, ...verdict(solution.optimum, limit)};
}

/**
 * Works out how long a plan takes, and how much time each move loses compared with the best move. Throws an
 * Error named InputError if the input is invalid or the puzzle is impossible, or one named PlanError if the
 * plan is at fault.
 */
export function score(input: PuzzleInput, plan: PlanInput, options?: SolveOptions): Score {
	const {puzzle, start, limit} = readCall(input, options);
	checkSolvable(puzzle, start);
	const report = scoreReport(referee(playPlan(puzzle, start, plan)));
	return {...report, ...verdict(report.optimum + report.gap, limit)};
}
