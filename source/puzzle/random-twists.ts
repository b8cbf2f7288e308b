import type {Twists} from '../types.js';
import {idAt} from './puzzle.js';
import {pick, type Random, shuffled} from './random.js';

// Twisted dailies and trials come from here, so any change to the draws changes them. Tests pin several.

export type Mix = readonly ('weights' | 'rivals' | 'children')[];

/** Children alone vary the best plan very little, so they always come with another twist. */
export const MIXES: readonly Mix[] = [
	['weights'],
	['rivals'],
	['weights', 'children'],
	['rivals', 'children'],
	['weights', 'rivals'],
];

function drawWeights(random: Random, isChild: readonly boolean[], capacity: number): Twists {
	const weights = isChild.map((child) => 10 * (child ? random(2, 4) : random(4, 11)));
	const sorted = weights.toSorted((one, other) => one - other);
	const mean = weights.reduce((sum, weight) => sum + weight) / weights.length;
	// About half of the full groups are too heavy, and the heaviest person can at least take the lightest.
	const meanFullGroup = mean * Math.min(capacity, weights.length);
	const drawnLimit = 10 * (Math.round(meanFullGroup / 10) - random(0, 2));
	const lightestWithHeaviest = sorted[0] + sorted[sorted.length - 1];
	return {weights, maxWeight: Math.max(drawnLimit, lightestWithHeaviest)};
}

/** Twists for people who come fastest first. They may leave the puzzle impossible, or no harder. */
export function drawTwists(random: Random, mix: Mix, people: number, capacity: number): Twists {
	const ids = Array.from({length: people}, (_, index) => idAt(index));
	const children = mix.includes('children')
		? shuffled(random, ids).slice(0, random(1, Math.ceil(people / 3)))
		: [];
	// Good plans lean on the fastest and the slowest, so a feud matters most there.
	const keyPeople = [...ids.slice(0, 2), ...ids.slice(-2)];
	const drawPair = (): string[] => {
		const one = pick(random, keyPeople);
		const others = ids.filter((id) => id !== one);
		return [one, pick(random, others)];
	};
	const [fewestPairs, mostPairs] = mix.includes('weights') ? [2, 3] : [4, 5];
	const pairCount = mix.includes('rivals') ? random(fewestPairs, mostPairs) : 0;
	const isChild = ids.map((id) => children.includes(id));
	return {
		...(mix.includes('weights') && drawWeights(random, isChild, capacity)),
		apart: Array.from({length: pairCount}, drawPair),
		children,
	};
}

/** The twists for some of the people in a new order. `kept` has their old places. */
export function reorderTwists(twists: Twists, kept: readonly number[]): Twists {
	const {weights, maxWeight, apart = [], children = []} = twists;
	const renamed = (ids: readonly string[]): string[] =>
		kept.flatMap((old, place) => (ids.includes(idAt(old)) ? [idAt(place)] : []));
	return {
		weights: weights && kept.map((old) => weights[old]),
		maxWeight,
		apart: apart.map(renamed).filter((pair) => pair.length === 2),
		children: renamed(children),
	};
}
