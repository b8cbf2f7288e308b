import type {Lineup} from './lineup.js';

// A "shuttle" is a trip north by the fastest few people alone, who then each walk back once. It gets nobody
// across for good, but it leaves people north to bring the torch back after other trips. The number of such
// walks back that a plan still needs is its "debt".

/** The cheapest way to pay each debt with shuttles. Both arrays are indexed by the debt. */
export type Shuttles = {
	/** The total time of the shuttles. */
	cost: Float64Array;
	/**
	 * The number of people in one of the shuttles. To find the others, look up the debt that is left after
	 * it.
	 */
	size: Int32Array;
};

/**
 * The time for the `size` fastest people to cross together and each walk back. One of those walks back
 * follows the shuttle itself, so it pays a debt of size − 1.
 */
export function shuttleCost({byPace, back}: Lineup, size: number): number {
	return byPace[size - 1].time + back[size];
}

/** Finds the cheapest shuttles for every debt up to `maxDebt`. This is an unbounded knapsack problem. */
export function planShuttles(lineup: Lineup, maxDebt: number): Shuttles {
	const cost = new Float64Array(maxDebt + 1).fill(Number.POSITIVE_INFINITY, 1);
	const size = new Int32Array(maxDebt + 1);
	for (let guides = 2; guides <= Math.min(lineup.capacity, maxDebt + 1); guides++) {
		const price = shuttleCost(lineup, guides);
		for (let debt = guides - 1; debt <= maxDebt; debt++) {
			const total = cost[debt - guides + 1] + price;
			if (total < cost[debt]) {
				cost[debt] = total;
				size[debt] = guides;
			}
		}
	}
	return {cost, size};
}
