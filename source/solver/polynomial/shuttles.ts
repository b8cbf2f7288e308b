import type {Lineup} from './lineup.js';

/** For each debt of returns: the cheapest way to pay it with trips of guides alone, and one trip's size. */
export type Shuttles = {cost: Float64Array; size: Int32Array};

/** The `size` fastest cross together and each walks back once, which pays a debt of size − 1. */
export function shuttleCost({byPace, back}: Lineup, size: number): number {
	return byPace[size - 1].time + back[size];
}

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
