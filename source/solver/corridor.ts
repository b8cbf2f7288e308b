import type {Lineup} from './lineup.js';
import {shuttleCost} from './shuttles.js';

/**
 * The debts the recurrence visits after each number of trips, from `low` to `high`.
 * On large puzzles that is a corridor around one cheaply found path; docs/solvers.md says why it is enough.
 */
export type Corridor = {low: Int32Array; high: Int32Array; rows: number; states: number};

/** How many people have a trip after 0, 1, 2, … trips. */
type Path = Int32Array;

/** Below this size the corridor is nearly the whole table. */
export function narrowingPays({south, capacity}: Lineup): boolean {
	return south.length > 8 * capacity ** 3;
}

export function planCorridor(lineup: Lineup, narrow: boolean): Corridor {
	const {capacity} = lineup;
	const count = lineup.south.length;
	const path = narrow ? centrePath(lineup) : undefined;
	const slack = 3 * capacity + 2;
	const mostRows = Math.ceil(count / (capacity - 1));
	const low = new Int32Array(mostRows);
	const high = new Int32Array(mostRows);
	let states = 1;
	let rows = 1;
	for (; rows < mostRows; rows++) {
		const base = rows * (capacity - 1);
		let least = Math.max(0, low[rows - 1] + 2 - capacity);
		let most = Math.min(high[rows - 1] + 1, count - 1 - base);
		if (path !== undefined) {
			const behind = path[Math.max(0, Math.min(rows - slack, path.length - 1))];
			least = Math.max(least, Math.min(behind, count - 2 * capacity) - base);
			if (rows + slack < path.length) most = Math.min(most, path[rows + slack] - base);
		}
		if (least > most) break;
		low[rows] = least;
		high[rows] = most;
		states += most - least + 1;
	}
	return {low, high, rows, states};
}

/** The best path when debt is priced in place of being counted, at the highest price that leaves no credit. */
function centrePath(lineup: Lineup): Path {
	const {capacity} = lineup;
	const end = lineup.south.length - capacity;
	const mostTrips = Math.floor(end / (capacity - 1));

	// One more trip means capacity − 1 less debt, which is worth at most the best shuttle's price for it.
	let high = Number.POSITIVE_INFINITY;
	for (let size = 2; size <= capacity; size++) {
		high = Math.min(high, Math.floor((shuttleCost(lineup, size) * (capacity - 1)) / (size - 1)));
	}

	let many = cheapestPath(lineup, end, high);
	if (many.length - 1 <= mostTrips) return many;

	let low = 0;
	let few = cheapestPath(lineup, end, low);
	while (high - low > 1 && many.length - few.length > 1 && few.length - 1 < mostTrips) {
		const middle = Math.floor((low + high) / 2);
		const path = cheapestPath(lineup, end, middle);
		if (path.length - 1 <= mostTrips) [low, few] = [middle, path];
		else [high, many] = [middle, path];
	}

	// Both paths are best at one price, and so is this splice of them, which has just the right length.
	const surplus = many.length - 1 - mostTrips;
	return many.subarray(surplus).map((placed, trip) => Math.min(placed, few[trip] ?? end));
}

/** Places the slowest `end` people, with `reward` taken off each trip. Ties go to more trips. */
function cheapestPath({capacity, southTimes, back}: Lineup, end: number, reward: number): Path {
	const leaving = new Float64Array(end + 1);
	const trips = new Int32Array(end + 1);
	const from = new Int32Array(end + 1);
	leaving[0] = southTimes[0] - reward;
	for (let placed = 1; placed <= end; placed++) {
		let best = Number.POSITIVE_INFINITY;
		let origin = 0;
		for (let start = placed > capacity ? placed - capacity : 0; start < placed; start++) {
			const cost = leaving[start] + back[capacity - placed + start];
			if (cost <= best) {
				best = cost;
				origin = start;
			}
		}
		leaving[placed] = best + southTimes[placed] - reward;
		trips[placed] = trips[origin] + 1;
		from[placed] = origin;
	}

	const path = new Int32Array(trips[end] + 1);
	for (let placed = end; placed > 0; placed = from[placed]) path[trips[placed]] = placed;
	return path;
}
