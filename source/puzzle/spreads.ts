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

export const SPREAD_MEANINGS: Record<Spread, string> = {
	uniform: 'every time from 1 to 30 minutes is equally likely',
	skewed: 'most people are fast, and a few are very slow',
	'fast-and-slow': 'some take 1 to 5 minutes, and the rest take 15 to 30',
	tied: 'every time is 1, 2, 5 or 10 minutes, so many are equal',
};

/** Draws a time for each person, and sorts them fastest first. */
export function drawTimes(random: Random, spread: Spread, people: number): number[] {
	return Array.from({length: people}, () => SPREADS[spread](random)).sort((one, other) => one - other);
}
