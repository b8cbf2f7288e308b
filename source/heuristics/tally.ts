import {percentOver} from '../puzzle/phrases.js';
import {OPENING} from '../puzzle/position.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {type Random, seeded} from '../puzzle/random.js';
import {SPREAD_NAMES, type Spread} from '../puzzle/spreads.js';
import {bestFinish} from '../solver/index.js';

// Scores a heuristic over many "trials", which are random puzzles. The compare command and the workshop both
// use this, so that their figures mean the same.

/** `spread` names the distribution that the puzzle's times were drawn from. */
export type Trial = {puzzle: Puzzle; optimum: number; spread: Spread};

/** A trial with the time that a heuristic took. `total` is infinite if it got stuck and never finished. */
export type PlayedTrial = Trial & {total: number};

/** Draws and solves `count` random puzzles, using each spread in rotation. */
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

/**
 * A "share" is a fraction of the trials, from 0 to 1. A "gap" is how much slower than the optimum the
 * heuristic was, in percent. Gaps count only the trials that it finished, and are null if it finished none.
 */
export type Shares = {
	optimalShare: number;
	stuckShare: number;
	meanGapPercent: number | null;
	worstGapPercent: number | null;
};

/** The running totals for one heuristic. */
export class Tally {
	readonly bySpread = new Map<Spread, {played: number; optimal: number}>();
	/** The finished trial with the widest gap, if any had a gap. */
	worst?: PlayedTrial;
	/** The first trial in which the heuristic got stuck. */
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
