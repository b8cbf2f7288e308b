import {pick, type Random} from './random.js';

// Draws the crossing times of random puzzles. A "spread" is a distribution of times.

/** Each function draws one person's time. There are several because each favours a different strategy. */
const SPREADS = {
	uniform: (random: Random): number => random(1, 30),
	skewed: (random: Random): number => random(1, 2 ** random(1, 7)),
	'fast-and-slow': (random: Random): number => (random(0, 2) === 0 ? random(1, 5) : random(15, 30)),
	tied: (random: Random): number => pick(random, [1, 2, 5, 10]),
};

export type Spread = keyof typeof SPREADS;
export const SPREAD_NAMES = Object.keys(SPREADS) as Spread[];

/** Draws a time for each person, and sorts them fastest first. */
export function drawTimes(random: Random, spread: Spread, people: number): number[] {
	return Array.from({length: people}, () => SPREADS[spread](random)).sort((one, other) => one - other);
}
