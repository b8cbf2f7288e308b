import {percentOver} from '../puzzle/phrases.js';
import {OPENING} from '../puzzle/position.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {type Random, seeded} from '../puzzle/random.js';
import {SPREAD_NAMES, type Spread} from '../puzzle/spreads.js';
import {bestFinish} from '../solver/index.js';

// The one way to score a heuristic over a set of puzzles, for compare and for the workshop.

export type Trial = {puzzle: Puzzle; optimum: number; spread: Spread};

/** A trial in which a heuristic took `total`, which is infinite if it was stuck. */
export type PlayedTrial = Trial & {total: number};

/** Random puzzles, which take the spreads in turn. */
export function* drawTrials(
	count: number,
	seed: number,
	draw: (random: Random, spread: Spread) => Puzzle,
): Generator<Trial> {
	const random = seeded(seed);
	for (let trial = 0; trial < count; trial++) {
		const spread = SPREAD_NAMES[trial % SPREAD_NAMES.length];
		const puzzle = draw(random, spread);
		yield {puzzle, optimum: bestFinish(puzzle, OPENING).cost, spread};
	}
}

/** Shares run from 0 to 1. Gaps are in percent, over the trials that were finished, and null if none was. */
export type Shares = {
	optimalShare: number;
	stuckShare: number;
	meanGapPercent: number | null;
	worstGapPercent: number | null;
};

export class Tally {
	readonly bySpread = new Map<Spread, {played: number; optimal: number}>();
	/** The finished trial with the widest gap, and the first in which it was stuck. */
	worst?: PlayedTrial;
	stuckOn?: PlayedTrial;
	private readonly sums = {played: 0, optimal: 0, stuck: 0, gaps: 0};
	private worstGap = 0;

	add(trial: PlayedTrial): void {
		const gap = percentOver(trial.total, trial.optimum);
		const inSpread = this.bySpread.get(trial.spread) ?? {played: 0, optimal: 0};
		this.bySpread.set(trial.spread, inSpread);
		for (const counts of [this.sums, inSpread]) {
			counts.played++;
			if (gap === 0) counts.optimal++;
		}
		if (Number.isFinite(gap)) {
			this.sums.gaps += gap;
			if (gap > this.worstGap) [this.worstGap, this.worst] = [gap, trial];
		} else {
			this.sums.stuck++;
			this.stuckOn ??= trial;
		}
	}

	shares(): Shares {
		const {played, optimal, stuck, gaps} = this.sums;
		return {
			optimalShare: optimal / played,
			stuckShare: stuck / played,
			meanGapPercent: stuck < played ? gaps / (played - stuck) : null,
			worstGapPercent: stuck < played ? this.worstGap : null,
		};
	}
}
