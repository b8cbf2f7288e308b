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

/** The least time to get everyone across, and a plan that takes it. Throws an Error named InputError. */
export function solve(input: PuzzleInput, options?: SolveOptions): Solution {
	const {puzzle, start, method} = readCall(input, options);
	const search = Object.entries(METHODS).find(([name]) => name === method)?.[1];
	if (!search) throw new InputError('The method must be auto, dp or dijkstra.');
	checkSolvable(puzzle, start);
	return solutionReport(puzzle, start, search(puzzle, start));
}

/** What a plan takes, and what each move loses. Throws an Error named InputError, or PlanError for a faulty plan. */
export function score(input: PuzzleInput, plan: PlanInput, options?: SolveOptions): Score {
	const {puzzle, start} = readCall(input, options);
	checkSolvable(puzzle, start);
	return scoreReport(referee(playPlan(puzzle, start, plan)));
}
