import {type Counterexample, shrink} from '../heuristics/counterexample.js';
import {playOut, totalOf} from '../heuristics/play-out.js';
import {drawTrials, type PlayedTrial, type Shares, Tally, type Trial} from '../heuristics/tally.js';
import {performNow} from '../heuristics/task.js';
import {OPENING} from '../puzzle/position.js';
import {createPuzzle} from '../puzzle/puzzle.js';
import {drawTimes} from '../puzzle/spreads.js';
import {ruleHeuristic, whyIdle} from './follow.js';
import type {Rule} from './rule.js';

// The workshop's fixed sets of puzzles. The challenges' pars are measured on them, so a change here moves the pars.

/** `crowd` is the most people beyond the bridge's capacity. */
type SetPlan = {size: number; crowd: number; seed: number};

export const VISIBLE_SET: SetPlan = {size: 500, crowd: 7, seed: 100};
export const LARGE_SET: SetPlan = {size: 10_000, crowd: 16, seed: 200};

function drawSet({size, crowd, seed}: SetPlan, capacity: number): Generator<Trial> {
	return drawTrials(size, seed + capacity, (random, spread) =>
		createPuzzle({times: drawTimes(random, spread, capacity + random(2, crowd)), capacity}),
	);
}

const visibleSets = new Map<number, Trial[]>();

/** `idle` says why a line was never played, and `defeats` are the trials above the optimum. */
export type RuleScore = Shares & {idle: (string | undefined)[]; defeats: PlayedTrial[]};

export function scoreRule(rule: Rule, capacity: number): RuleScore {
	const trials = visibleSets.get(capacity) ?? [...drawSet(VISIBLE_SET, capacity)];
	visibleSets.set(capacity, trials);
	const heuristic = ruleHeuristic('', rule);
	const runs = trials.map(({puzzle}) => performNow(playOut(heuristic, puzzle, OPENING)));
	const played = trials.map((trial, place) => ({...trial, total: totalOf(runs[place])}));
	const tally = new Tally();
	for (const trial of played) tally.add(trial);
	const defeats = played.filter(({total, optimum}) => total > optimum);
	return {...tally.shares(), idle: whyIdle(rule, runs), defeats};
}

/** Plays the large set as far as a first defeat. It pauses after each puzzle, so that its caller can keep the screen alive. */
export function* testAtLength(rule: Rule, capacity: number): Generator<void, PlayedTrial | undefined> {
	const heuristic = ruleHeuristic('', rule);
	for (const trial of drawSet(LARGE_SET, capacity)) {
		const total = totalOf(performNow(playOut(heuristic, trial.puzzle, OPENING)));
		if (total > trial.optimum) return {...trial, total};
		yield;
	}
	return undefined;
}

const MOST_SHRUNK = 8;

/** Shrinks the defeats with the fewest people, and gives the smallest that comes of it. */
export function smallestDefeat(rule: Rule, defeats: readonly PlayedTrial[]): Counterexample {
	const heuristic = ruleHeuristic('', rule);
	const sumOf = ({times}: Counterexample): number => times.reduce((sum, time) => sum + time);
	const [smallest] = defeats
		.toSorted((one, other) => one.puzzle.people.length - other.puzzle.people.length)
		.slice(0, MOST_SHRUNK)
		.map((defeat) => performNow(shrink(heuristic, defeat)))
		.sort((one, other) => one.times.length - other.times.length || sumOf(one) - sumOf(other));
	return smallest;
}
