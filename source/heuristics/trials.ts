import {OPENING} from '../puzzle/position.js';
import {createPuzzle, type Puzzle} from '../puzzle/puzzle.js';
import {pick, type Random} from '../puzzle/random.js';
import {drawTwists, MIXES} from '../puzzle/random-twists.js';
import {drawTimes, type Spread} from '../puzzle/spreads.js';
import {type OnProgress, twistsBite} from '../solver/index.js';
import {type Counterexample, shrink} from './counterexample.js';
import type {NamedHeuristic} from './heuristic.js';
import {playOut, totalOf} from './play-out.js';
import {drawTrials, type Shares, Tally} from './tally.js';
import type {Task} from './task.js';

// Scores heuristics on "trials", which are random puzzles, and finds small puzzles on which they miss the
// optimum.

export type TrialPlan = {trials: number; people: number; capacity: number; seed: number; twisted?: true};

/**
 * The fewest people in a twisted trial. With fewer, a twist either changes nothing or makes the puzzle
 * impossible.
 */
export const FEWEST_TWISTED = 3;

/**
 * What `compare --json` prints for a heuristic. `stuckShare` is the fraction of trials that it never
 * finished. It is left out if that is zero and the trials have no twists.
 */
export type TrialScore = Omit<Shares, 'stuckShare'> & {
	name: string;
	stuckShare?: number;
	optimalShareBySpread: Partial<Record<Spread, number>>;
	counterexample: Counterexample | null;
	/** A small puzzle on which the heuristic gets stuck, if it got stuck in any trial. */
	stuckOn?: Counterexample;
};

/** For a twisted trial, this draws again until the twists make the optimum longer but leave a way across. */
function drawPuzzle(random: Random, spread: Spread, {people, capacity, twisted}: TrialPlan): Puzzle {
	for (;;) {
		const times = drawTimes(random, spread, people);
		if (!twisted) return createPuzzle({times, capacity});
		const twists = drawTwists(random, pick(random, MIXES), people, capacity);
		const puzzle = createPuzzle({times, capacity, twists});
		if (twistsBite(puzzle, OPENING)) return puzzle;
	}
}

/** Every heuristic plays the same random puzzles. */
export function* runTrials(
	heuristics: readonly NamedHeuristic[],
	plan: TrialPlan,
	onProgress?: OnProgress,
): Task<TrialScore[]> {
	const tallies = heuristics.map(() => new Tally());
	let played = 0;
	for (const trial of drawTrials(plan.trials, plan.seed, (random, spread) =>
		drawPuzzle(random, spread, plan),
	)) {
		for (const [place, tally] of tallies.entries())
			tally.add({...trial, total: totalOf(yield* playOut(heuristics[place], trial.puzzle, OPENING))});
		onProgress?.(++played / plan.trials);
	}

	const scores: TrialScore[] = [];
	for (const [place, tally] of tallies.entries()) {
		const bySpread = [...tally.bySpread].map(([spread, {optimal, played}]) => [spread, optimal / played]);
		const stuckOn = tally.stuckOn && (yield* shrink(heuristics[place], tally.stuckOn));
		scores.push({
			name: heuristics[place].name,
			...tally.shares(),
			...(!plan.twisted && !stuckOn && {stuckShare: undefined}),
			optimalShareBySpread: Object.fromEntries(bySpread),
			// A finished run makes the better counterexample, since it gives a time to beat.
			counterexample: tally.worst ? yield* shrink(heuristics[place], tally.worst) : (stuckOn ?? null),
			stuckOn,
		});
	}
	return scores;
}

export const SEARCH_TRIALS = 200;
/**
 * A search with twists uses few people. That is enough to beat a heuristic, and larger puzzles are slow to
 * solve.
 */
const TWISTED_SEARCH = {people: 6, twisted: true} as const;

/** Looks for a small puzzle on which a heuristic misses the optimum, trying each capacity in turn. */
export function* findCounterexample(
	heuristic: NamedHeuristic,
	capacities: readonly number[],
	isTwisted: boolean,
): Task<Counterexample | undefined> {
	for (const capacity of capacities) {
		const size = isTwisted ? TWISTED_SEARCH : {people: 2 * capacity + 4};
		const plan = {...size, trials: SEARCH_TRIALS, capacity, seed: 1};
		const [{counterexample}] = yield* runTrials([heuristic], plan);
		if (counterexample) return counterexample;
	}
	return undefined;
}
