import {PLAIN_HEURISTICS} from '../heuristics/catalog.js';
import {type Counterexample, shrink} from '../heuristics/counterexample.js';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {playOut, totalOf} from '../heuristics/play-out.js';
import {type Place, rankTrials} from '../heuristics/ranking.js';
import {drawTrials, type PlayedTrial, type Shares, Tally, type Trial} from '../heuristics/tally.js';
import {performNow, type Task} from '../heuristics/task.js';
import {OPENING} from '../puzzle/position.js';
import {createPuzzle} from '../puzzle/puzzle.js';
import {drawTimes} from '../puzzle/spreads.js';
import {ruleHeuristic, whyIdle} from './follow.js';
import type {Rule} from './rule.js';

// Scores a player's rule on fixed sets of random puzzles. The star targets in challenges.ts were measured on
// these sets, so they must be measured again if the sets change.

/** How to draw a set of `size` puzzles. Each has between 2 and `crowd` more people than the bridge holds. */
type SetPlan = {size: number; crowd: number; seed: number};
type NamedShares = Shares & {name: string};

/** The puzzles behind the score that the player sees. */
export const VISIBLE_SET: SetPlan = {size: 500, crowd: 7, seed: 100};
/** A harder test, for a rule that finds the best time on all of the visible set. */
export const LARGE_SET: SetPlan = {size: 10_000, crowd: 16, seed: 200};

function drawSet({size, crowd, seed}: SetPlan, capacity: number): Generator<Trial> {
	return drawTrials(size, seed + capacity, (random, spread) =>
		createPuzzle({times: drawTimes(random, spread, capacity + random(2, crowd)), capacity}),
	);
}

/** The visible set for each capacity, and the built-in heuristics' scores on it, kept so as to work them out once. */
const visibleSets = new Map<number, Trial[]>();
const builtInScores = new Map<number, NamedShares[]>();
const PUZZLES_BETWEEN_PAUSES = 10;

/** Scores a heuristic on some trials. If it is given `pause`, it waits for that every few trials. */
function* scoreOn(
	trials: Iterable<Trial>,
	heuristic: NamedHeuristic,
	pause?: () => Promise<void>,
): Task<Shares> {
	const tally = new Tally();
	let played = 0;
	for (const trial of trials) {
		if (pause && played++ % PUZZLES_BETWEEN_PAUSES === 0) yield pause();
		tally.add({...trial, total: totalOf(yield* playOut(heuristic, trial.puzzle, OPENING))});
	}
	return tally.shares();
}

/** Scores any heuristic on the visible set, in steps that are short enough for a screen to stay responsive. */
export function scoreInSteps(
	heuristic: NamedHeuristic,
	capacity: number,
	pause: () => Promise<void>,
): Task<Shares> {
	return scoreOn(drawSet(VISIBLE_SET, capacity), heuristic, pause);
}

function visibleSet(capacity: number): Trial[] {
	const trials = visibleSets.get(capacity) ?? [...drawSet(VISIBLE_SET, capacity)];
	visibleSets.set(capacity, trials);
	return trials;
}

/** A rule's place in a field of `size`, and the built-in heuristics that beat it (`ahead`) or tie with it (`level`). */
export type Standing = Place & {size: number; ahead: NamedShares[]; level: NamedShares[]};

/** Where a score on the visible set stands among those of the built-in heuristics. */
export function standingOf(score: Shares, capacity: number): Standing {
	const builtIn =
		builtInScores.get(capacity) ??
		PLAIN_HEURISTICS.map((one) => ({name: one.name, ...performNow(scoreOn(visibleSet(capacity), one))}));
	builtInScores.set(capacity, builtIn);
	// The sort keeps the order of equals, so the rule comes first among them.
	const ranked = rankTrials([{...score, name: ''}, ...builtIn]);
	const row = ranked.findIndex(({name}) => !name);
	const {place, isTied} = ranked[row];
	const top = ranked.filter((other) => other.place <= place);
	return {place, isTied, size: ranked.length, ahead: top.slice(0, row), level: top.slice(row + 1)};
}

/**
 * `idle` has an entry for each line of the rule: why it was never used, or undefined if it was. `defeats` are
 * the puzzles on which the rule was slower than the optimum, or did not finish.
 */
export type RuleScore = Shares & {idle: (string | undefined)[]; defeats: PlayedTrial[]};

export function scoreRule(rule: Rule, capacity: number): RuleScore {
	const trials = visibleSet(capacity);
	const heuristic = ruleHeuristic('', rule);
	const runs = trials.map(({puzzle}) => performNow(playOut(heuristic, puzzle, OPENING)));
	const played = trials.map((trial, place) => ({...trial, total: totalOf(runs[place])}));
	const tally = new Tally();
	for (const trial of played) tally.add(trial);
	const defeats = played.filter(({total, optimum}) => total > optimum);
	return {...tally.shares(), idle: whyIdle(rule, runs), defeats};
}

/**
 * Plays the large set, and returns the first puzzle on which the rule misses the optimum. It yields after
 * each puzzle, so that its caller can keep the screen responsive.
 */
export function* testOnLargeSet(rule: Rule, capacity: number): Generator<void, PlayedTrial | undefined> {
	const heuristic = ruleHeuristic('', rule);
	for (const trial of drawSet(LARGE_SET, capacity)) {
		const total = totalOf(performNow(playOut(heuristic, trial.puzzle, OPENING)));
		if (total > trial.optimum) return {...trial, total};
		yield;
	}
	return undefined;
}

const MOST_SHRUNK = 8;

/**
 * A small puzzle on which the rule misses the optimum. This simplifies the few `defeats` that have the fewest
 * people, and returns the smallest result.
 */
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
