import {percentOver} from '../puzzle/phrases.js';
import {OPENING} from '../puzzle/position.js';
import {createPuzzle, type Puzzle} from '../puzzle/puzzle.js';
import {pick, type Random, seeded} from '../puzzle/random.js';
import {drawTwists, MIXES} from '../puzzle/random-twists.js';
import {drawTimes, SPREADS, type Spread} from '../puzzle/spreads.js';
import {bestFinish, type OnProgress, twistsBite} from '../solver/index.js';
import {type Counterexample, counterexampleOf, shrink} from './counterexample.js';
import type {NamedHeuristic} from './heuristic.js';
import {playOut, totalOf} from './play-out.js';
import type {Task} from './task.js';

export type TrialPlan = {trials: number; people: number; capacity: number; seed: number; twisted?: true};

/** With fewer people, no twist can raise the optimum and leave the puzzle possible. */
export const FEWEST_TWISTED = 3;

/** The gaps are over the trials that it finished, and null if it finished none. */
export type TrialScore = {
	name: string;
	optimalShare: number;
	/** In twisted trials, and wherever it was ever stuck. */
	stuckShare?: number;
	meanGapPercent: number | null;
	worstGapPercent: number | null;
	optimalShareBySpread: Partial<Record<Spread, number>>;
	counterexample: Counterexample | null;
	/** A small puzzle on which it is stuck, if it ever was. */
	stuckOn?: Counterexample;
};

type Tally = {
	optimal: number[];
	stuck: number;
	gapSum: number;
	worstGap: number;
	worst?: Counterexample;
	stuckOn?: Counterexample;
};

const SPREAD_NAMES = Object.keys(SPREADS) as Spread[];

function drawTrial(random: Random, spread: Spread, {people, capacity, twisted}: TrialPlan): Puzzle {
	for (;;) {
		const times = drawTimes(random, spread, people);
		if (!twisted) return createPuzzle({times, capacity});
		const puzzle = createPuzzle({
			times,
			capacity,
			twists: drawTwists(random, pick(random, MIXES), people, capacity),
		});
		if (twistsBite(puzzle, OPENING)) return puzzle;
	}
}

/** Every heuristic plays the same random puzzles, which take the spreads in turn. */
export function* runTrials(
	heuristics: readonly NamedHeuristic[],
	plan: TrialPlan,
	onProgress?: OnProgress,
): Task<TrialScore[]> {
	const {trials} = plan;
	const random = seeded(plan.seed);
	const played = SPREAD_NAMES.map(() => 0);
	const tallies = heuristics.map((): Tally => ({optimal: [...played], stuck: 0, gapSum: 0, worstGap: 0}));

	for (let trial = 0; trial < trials; trial++) {
		const spread = trial % SPREAD_NAMES.length;
		const puzzle = drawTrial(random, SPREAD_NAMES[spread], plan);
		const optimum = bestFinish(puzzle, OPENING).cost;
		played[spread]++;
		for (const [place, tally] of tallies.entries()) {
			const total = totalOf(yield* playOut(heuristics[place], puzzle, OPENING));
			if (!Number.isFinite(total)) {
				tally.stuck++;
				tally.stuckOn ??= counterexampleOf(puzzle, total, optimum);
				continue;
			}
			const gap = percentOver(total, optimum);
			tally.gapSum += gap;
			if (gap === 0) tally.optimal[spread]++;
			if (gap > tally.worstGap)
				Object.assign(tally, {worstGap: gap, worst: counterexampleOf(puzzle, total, optimum)});
		}
		onProgress?.((trial + 1) / trials);
	}

	const scores: TrialScore[] = [];
	for (const [place, {optimal, stuck, gapSum, worstGap, worst, stuckOn}] of tallies.entries()) {
		const shares = SPREAD_NAMES.slice(0, trials).map((name, spread) => [
			name,
			optimal[spread] / played[spread],
		]);
		const smallStuck = stuckOn && (yield* shrink(heuristics[place], stuckOn));
		scores.push({
			name: heuristics[place].name,
			optimalShare: optimal.reduce((sum, count) => sum + count) / trials,
			...((plan.twisted || stuck > 0) && {stuckShare: stuck / trials}),
			meanGapPercent: stuck < trials ? gapSum / (trials - stuck) : null,
			worstGapPercent: stuck < trials ? worstGap : null,
			optimalShareBySpread: Object.fromEntries(shares),
			// A finished run makes the better counterexample, since it gives a time to beat.
			counterexample: worst ? yield* shrink(heuristics[place], worst) : (smallStuck ?? null),
			stuckOn: smallStuck,
		});
	}
	return scores;
}

export const SEARCH_TRIALS = 200;
/** Under twists small puzzles are hard enough, and large ones are slow to solve. */
const TWISTED_SEARCH = {people: 6, twisted: true} as const;

/** A small puzzle that beats a heuristic, on the first of these bridges where trials find one. */
export function* findCounterexample(
	heuristic: NamedHeuristic,
	capacities: readonly number[],
	isTwisted: boolean,
): Task<Counterexample | undefined> {
	for (const capacity of capacities) {
		const size = isTwisted ? TWISTED_SEARCH : {people: 2 * capacity + 4};
		const [{counterexample}] = yield* runTrials([heuristic], {
			...size,
			trials: SEARCH_TRIALS,
			capacity,
			seed: 1,
		});
		if (counterexample) return counterexample;
	}
	return undefined;
}
