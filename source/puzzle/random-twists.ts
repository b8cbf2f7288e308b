import type {Twists} from '../types.js';
import {idAt} from './puzzle.js';
import {pick, type Random, shuffled} from './random.js';
import type {TwistName} from './twists.js';

// Draws random twists (weights, rivals and children) for the daily puzzles and for the trials that score
// heuristics. Any change to the random draws, even to their order, changes those puzzles. Tests check that
// several of them stay the same.

/** The kinds of twist that one puzzle has. */
export type Mix = readonly TwistName[];

/**
 * There is no mix of children alone, because on their own they bring very little variety to the best plan.
 */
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
	// The limit is near the average weight of a full group, so that about half of the full groups are too
	// heavy. It is raised if need be, so that the heaviest person can at least cross with the lightest.
	const meanFullGroup = mean * Math.min(capacity, weights.length);
	const drawnLimit = 10 * (Math.round(meanFullGroup / 10) - random(0, 2));
	const lightestWithHeaviest = sorted[0] + sorted[sorted.length - 1];
	return {weights, maxWeight: Math.max(drawnLimit, lightestWithHeaviest)};
}

/**
 * Draws twists for a puzzle whose people are listed fastest first. The twists may make it impossible, or
 * leave it no harder than before, so the caller has to check.
 */
export function drawTwists(random: Random, mix: Mix, people: number, capacity: number): Twists {
	const ids = Array.from({length: people}, (_, index) => idAt(index));
	const children = mix.includes('children')
		? shuffled(random, ids).slice(0, random(1, Math.ceil(people / 3)))
		: [];
	// Each pair of rivals includes one of the two fastest or the two slowest people. Good plans depend most
	// on them, so that is where a rivalry matters most.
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

/**
 * Rewrites twists after people have been reordered or removed. `kept` lists the old indexes in the new order:
 * with [2, 0], C becomes A, A becomes B, and B is dropped.
 */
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
