import {type Counterexample, counterexampleOf, shrink} from '../heuristics/counterexample.js';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {playOut, totalOf} from '../heuristics/play-out.js';
import {performNow} from '../heuristics/task.js';
import {percentOver} from '../puzzle/phrases.js';
import {OPENING} from '../puzzle/position.js';
import {createPuzzle, type Puzzle} from '../puzzle/puzzle.js';
import {seeded} from '../puzzle/random.js';
import {drawTimes, SPREADS, type Spread} from '../puzzle/spreads.js';
import {bestFinish} from '../solver/index.js';
import {ruleHeuristic, whyIdle} from './follow.js';
import type {Rule} from './rule.js';

// The workshop's fixed sets of puzzles. The challenges' pars are measured on them, so a change here moves the pars.

/** `crowd` is the most people beyond the bridge's capacity. */
type SetPlan = {size: number; crowd: number; seed: number};

export const VISIBLE_SET: SetPlan = {size: 500, crowd: 7, seed: 100};
export const LARGE_SET: SetPlan = {size: 10_000, crowd: 16, seed: 200};

type Trial = {puzzle: Puzzle; optimum: number};

function* drawSet({size, crowd, seed}: SetPlan, capacity: number): Generator<Trial> {
	const random = seeded(seed + capacity);
	const spreads = Object.keys(SPREADS) as Spread[];
	for (let trial = 0; trial < size; trial++) {
		const times = drawTimes(random, spreads[trial % spreads.length], capacity + random(2, crowd));
		const puzzle = createPuzzle({times, capacity});
		yield {puzzle, optimum: bestFinish(puzzle, OPENING).cost};
	}
}

const visibleSets = new Map<number, Trial[]>();

export function visibleSet(capacity: number): Trial[] {
	const trials = visibleSets.get(capacity) ?? [...drawSet(VISIBLE_SET, capacity)];
	visibleSets.set(capacity, trials);
	return trials;
}

/** A puzzle on which a rule took `total`, which is more than the optimum, and infinite if it was stuck. */
export type Defeat = Trial & {total: number};

/** Shares are in percent. `meanGap` is over the puzzles that were finished, and `idle` says why a line was never played. */
export type RuleScore = {
	optimal: number;
	stuck: number;
	meanGap?: number;
	idle: (string | undefined)[];
	defeats: Defeat[];
};

function totalFor(heuristic: NamedHeuristic, {puzzle}: Trial): number {
	return totalOf(performNow(playOut(heuristic, puzzle, OPENING)));
}

export function scoreRule(rule: Rule, capacity: number): RuleScore {
	const heuristic = ruleHeuristic('', rule);
	const runs = visibleSet(capacity).map(({puzzle}) => performNow(playOut(heuristic, puzzle, OPENING)));
	const results = visibleSet(capacity).map((trial, place) => ({...trial, total: totalOf(runs[place])}));
	const defeats = results.filter(({total, optimum}) => total > optimum);
	const gaps = results
		.filter(({total}) => Number.isFinite(total))
		.map(({total, optimum}) => percentOver(total, optimum));
	const shareOf = (count: number): number => (100 * count) / results.length;
	return {
		optimal: shareOf(results.length - defeats.length),
		stuck: shareOf(results.length - gaps.length),
		meanGap: gaps.length > 0 ? gaps.reduce((sum, gap) => sum + gap) / gaps.length : undefined,
		idle: whyIdle(rule, runs),
		defeats,
	};
}

/** Plays the large set as far as a first defeat. It pauses after each puzzle, so that its caller can keep the screen alive. */
export function* testAtLength(rule: Rule, capacity: number): Generator<void, Defeat | undefined> {
	const heuristic = ruleHeuristic('', rule);
	for (const trial of drawSet(LARGE_SET, capacity)) {
		const total = totalFor(heuristic, trial);
		if (total > trial.optimum) return {...trial, total};
		yield;
	}
	return undefined;
}

const MOST_SHRUNK = 8;

/** Shrinks the defeats with the fewest people, and gives the smallest that comes of it. */
export function smallestDefeat(rule: Rule, defeats: readonly Defeat[]): Counterexample {
	const heuristic = ruleHeuristic('', rule);
	const sumOf = ({times}: Counterexample): number => times.reduce((sum, time) => sum + time);
	const [smallest] = defeats
		.toSorted((one, other) => one.puzzle.people.length - other.puzzle.people.length)
		.slice(0, MOST_SHRUNK)
		.map(({puzzle, total, optimum}) =>
			performNow(shrink(heuristic, counterexampleOf(puzzle, total, optimum))),
		)
		.sort((one, other) => one.times.length - other.times.length || sumOf(one) - sumOf(other));
	return smallest;
}
