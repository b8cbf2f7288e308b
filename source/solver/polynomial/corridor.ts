import type {Lineup} from './lineup.js';
import {shuttleCost} from './shuttles.js';

// Speeds up the recurrence (recurrence.ts) on large puzzles by choosing which part of its table to fill.
//
// The table has a row for each number of trips north, and a column for each debt: the number of walks back
// that those trips need and that nobody on them is due to make. A shuttle, which is an extra trip by the
// fastest people alone, pays off debt. This file finds one nearly best path through the table cheaply, and
// keeps only a band around it, the "corridor". docs/internals/proof.md shows that the corridor always holds a
// best plan.

/** The part of the table to fill. */
export type Corridor = {
	/** The lowest debt to visit in each row. */
	low: Int32Array;
	/** The highest debt to visit in each row. */
	high: Int32Array;
	rows: number;
	/** The number of cells in all the rows together. */
	states: number;
};

/**
 * A path through the table. Entry t is how many people, slowest first, the first t trips take over to stay.
 * Those people "have a place". Fast people who go along only to bring the torch back are not counted.
 */
type Path = Int32Array;

/**
 * The path that the corridor follows, and the corridor's width. Some best plan never gets more than `ahead`
 * trips ahead of the path, or more than `behind` trips behind it.
 */
type Centre = {path: Path; ahead: number; behind: number};

/** Extra width for the corridor, in trips, to be safe. The proof needs only 1. */
const MARGIN = 2;
const NO_PATH = new Int32Array(0);

/** Whether a corridor is worth finding. In a smaller puzzle it would cover nearly the whole table anyway. */
export function narrowingPays({south, capacity}: Lineup): boolean {
	return south.length > 8 * capacity ** 3;
}

/** The cells to fill: a band around the centre path if `narrow` is set, and otherwise the whole table. */
export function planCorridor(lineup: Lineup, narrow: boolean): Corridor {
	const {capacity} = lineup;
	const count = lineup.south.length;
	const mostRows = Math.ceil(count / (capacity - 1));
	const {path, ahead, behind} = narrow
		? findCentre(lineup)
		: {path: NO_PATH, ahead: mostRows, behind: mostRows};
	const low = new Int32Array(mostRows);
	const high = new Int32Array(mostRows);
	const ending = count - 2 * capacity;
	let states = 1;
	let rows = 1;
	// `fewest` and `most` bound the number of people who have a place after this many trips. `base` is that
	// number when the debt is 0, so subtracting it gives the debt.
	for (let fewest = 0, most = 0, base = 0; rows < mostRows; rows++) {
		base += capacity - 1;
		const rowBehind = rows - behind;
		let floor = 0;
		if (rowBehind >= 0) floor = rowBehind < path.length ? path[rowBehind] : count;
		const ceiling = rows + ahead < path.length ? path[rows + ahead] : count - 1;
		fewest = Math.max(fewest + 1, base, Math.min(floor, ending));
		most = Math.min(most + capacity, ceiling);
		if (fewest > most) break;
		low[rows] = fewest - base;
		high[rows] = most - base;
		states += most - fewest + 1;
	}
	return {low, high, rows, states};
}

function commonDivisor(one: number, other: number): number {
	return other === 0 ? one : commonDivisor(other, one % other);
}

/**
 * Finds the path for the corridor to follow. Taking the same people over in more trips leaves less debt.
 * Instead of tracking debt, this takes a fixed reward off the cost of each trip.
 * The reward is what a trip saves in shuttles, or
 * less if that would lead to so many trips that the debt ends below 0.
 */
function findCentre(lineup: Lineup): Centre {
	const {capacity} = lineup;
	const end = lineup.south.length - capacity;
	// With more trips than this, the debt would end below 0.
	const mostTrips = Math.floor(end / (capacity - 1));
	// A value of `ahead` that is safe whatever the final debt. See "The lead can be bounded" in
	// docs/internals/proof.md.
	const anyEnding = 3 * capacity + MARGIN;

	// One more trip leaves capacity − 1 less debt. That saves at most the cost of paying it with shuttles of
	// the size that is cheapest for each unit of debt.
	const savingWith = (size: number): number => (shuttleCost(lineup, size) * (capacity - 1)) / (size - 1);
	let bestSize = 2;
	for (let size = 3; size <= capacity; size++) if (savingWith(size) < savingWith(bestSize)) bestSize = size;

	let highReward = Math.floor(savingWith(bestSize));
	let many = cheapestPath(lineup, highReward);
	if (many.length - 1 <= mostTrips) {
		// `trade` is the fewest trips that pay as much debt as a whole number of the cheapest shuttles, plus
		// the margin. A plan that is further behind the path can make fewer trips and more shuttles, at no extra
		// cost. If the debt is large, a plan that is further ahead can make more trips and fewer shuttles.
		const trade = (bestSize - 1) / commonDivisor(bestSize - 1, capacity - 1) + MARGIN;
		const finalDebt = end - (many.length - 1) * (capacity - 1);
		const isDeep = finalDebt >= 5 * capacity ** 2;
		return {path: many, ahead: isDeep ? trade : anyEnding, behind: trade};
	}

	// That reward gave too many trips, so search for a lower one by bisection. `many` is always a path with
	// too many trips, and `few` one without. Try one less first, as that is the answer when the fastest
	// people have equal times.
	let lowReward = highReward - 1;
	let few = cheapestPath(lineup, lowReward);
	if (few.length - 1 > mostTrips) {
		[highReward, many] = [lowReward, few];
		[lowReward, few] = [0, cheapestPath(lineup, 0)];
	}
	while (highReward - lowReward > 1 && many.length - few.length > 1 && few.length - 1 < mostTrips) {
		const middle = Math.floor((lowReward + highReward) / 2);
		const path = cheapestPath(lineup, middle);
		if (path.length - 1 <= mostTrips) [lowReward, few] = [middle, path];
		else [highReward, many] = [middle, path];
	}

	// The two paths are both cheapest at one and the same reward. Combining them as below gives a path that
	// is cheapest too, and has exactly `mostTrips` trips.
	const surplus = many.length - 1 - mostTrips;
	const path = many.subarray(surplus);
	for (let trip = 0; trip < few.length && few[trip] < end; trip++)
		path[trip] = Math.min(path[trip], few[trip]);
	return {path, ahead: anyEnding, behind: MARGIN};
}

/**
 * The cheapest path that gives a place to all but the last `capacity` people, slowest first, when `reward` is
 * taken off the cost of each trip. Of equally cheap paths, it gives the one with the most trips.
 */
function cheapestPath({southTimes, back, capacity}: Lineup, reward: number): Path {
	const end = southTimes.length - capacity;
	// leaving[p] is the least cost of placing p people, plus the time of the next trip less the reward.
	// from[p] is how many had a place one trip earlier on that path.
	const leaving = new Float64Array(end + 1);
	const from = new Int32Array(end + 1);
	leaving[0] = southTimes[0] - reward;
	for (let placed = 1; placed <= end; placed++) {
		let best = Number.POSITIVE_INFINITY;
		for (let start = Math.max(0, placed - capacity); start < placed; start++) {
			const cost = leaving[start] + back[capacity - placed + start];
			if (cost <= best) {
				best = cost;
				from[placed] = start;
			}
		}
		leaving[placed] = best + southTimes[placed] - reward;
	}

	const stops = [end];
	for (let placed = end; placed > 0; placed = from[placed]) stops.push(from[placed]);
	return Int32Array.from(stops.reverse());
}
