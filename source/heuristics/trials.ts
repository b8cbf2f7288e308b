import {percentOver} from '../puzzle/phrases.js';
import {OPENING} from '../puzzle/position.js';
import {createPuzzle} from '../puzzle/puzzle.js';
import {seeded} from '../puzzle/random.js';
import {clockOf} from '../puzzle/run.js';
import {drawTimes, SPREADS, type Spread} from '../puzzle/spreads.js';
import type {OnProgress} from '../solver/index.js';
import {bestFinish} from '../solver/index.js';
import type {Contestant} from './contestants.js';
import {type Counterexample, shrink} from './counterexample.js';
import {playOut} from './play-out.js';
import type {Task} from './task.js';

export type TrialPlan = {trials: number; people: number; capacity: number; seed: number};

export type Standing = {
	name: string;
	optimalShare: number;
	meanGapPercent: number;
	worstGapPercent: number;
	optimalShareBySpread: Partial<Record<Spread, number>>;
	counterexample: Counterexample | null;
};

type Tally = {optimal: number[]; gapSum: number; worstGap: number; worst?: Counterexample};

const SPREAD_NAMES = Object.keys(SPREADS) as Spread[];

/** Every contestant plays the same random puzzles, which take the spreads in turn. */
export function* runTrials(
	contestants: readonly Contestant[],
	plan: TrialPlan,
	onProgress?: OnProgress,
): Task<Standing[]> {
	const {trials, people, capacity} = plan;
	const random = seeded(plan.seed);
	const played = SPREAD_NAMES.map(() => 0);
	const tallies = contestants.map((): Tally => ({optimal: [...played], gapSum: 0, worstGap: 0}));

	for (let trial = 0; trial < trials; trial++) {
		const spread = trial % SPREAD_NAMES.length;
		const times = drawTimes(random, SPREAD_NAMES[spread], people);
		const puzzle = createPuzzle({times, capacity});
		const optimum = bestFinish(puzzle, OPENING).cost;
		played[spread]++;
		for (let place = 0; place < contestants.length; place++) {
			const tally = tallies[place];
			const total = clockOf(yield* playOut(contestants[place], puzzle, OPENING));
			const gap = percentOver(total, optimum);
			tally.gapSum += gap;
			if (gap === 0) tally.optimal[spread]++;
			if (gap > tally.worstGap)
				Object.assign(tally, {worstGap: gap, worst: {capacity, times, total, optimum}});
		}
		onProgress?.((trial + 1) / trials);
	}

	const standings: Standing[] = [];
	for (const [place, {optimal, gapSum, worstGap, worst}] of tallies.entries()) {
		const shares = SPREAD_NAMES.slice(0, trials).map((name, spread) => [
			name,
			optimal[spread] / played[spread],
		]);
		standings.push({
			name: contestants[place].name,
			optimalShare: optimal.reduce((sum, count) => sum + count) / trials,
			meanGapPercent: gapSum / trials,
			worstGapPercent: worstGap,
			optimalShareBySpread: Object.fromEntries(shares),
			counterexample: worst ? yield* shrink(contestants[place], worst) : null,
		});
	}
	return standings;
}

export const SEARCH_TRIALS = 200;

/** A small puzzle that beats a heuristic, on the first of these bridges where trials find one. */
export function* findCounterexample(
	contestant: Contestant,
	capacities: readonly number[],
): Task<Counterexample | undefined> {
	for (const capacity of capacities) {
		const plan = {trials: SEARCH_TRIALS, people: 2 * capacity + 4, capacity, seed: 1};
		const [{counterexample}] = yield* runTrials([contestant], plan);
		if (counterexample) return counterexample;
	}
	return undefined;
}
