import type {Lineup} from './lineup.js';
import {shuttleCost} from './shuttles.js';

/**
 * The debts the recurrence visits after each number of trips, from `low` to `high`.
 * On large puzzles that is a corridor around one cheaply found path; docs/proof.md shows that it is enough.
 */
export type Corridor = {low: Int32Array; high: Int32Array; rows: number; states: number};

/** How many people have a trip after 0, 1, 2, … trips. */
type Path = Int32Array;

/** A best plan never gets more than `ahead` trips ahead of the path, or `behind` trips behind it. */
type Centre = {path: Path; ahead: number; behind: number};

/** Trips of slack. The proof needs one. */
const MARGIN = 2;
const NO_PATH = new Int32Array(0);

/** Below this size the corridor is nearly the whole table. */
export function narrowingPays({south, capacity}: Lineup): boolean {
	return south.length > 8 * capacity ** 3;
}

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
	// The fewest and the most people who can have a trip by now.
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

/** The best path when debt is priced in place of being counted, at the highest price that leaves no credit. */
function findCentre(lineup: Lineup): Centre {
	const {capacity} = lineup;
	const end = lineup.south.length - capacity;
	const mostTrips = Math.floor(end / (capacity - 1));
	const anyEnding = 3 * capacity + MARGIN;

	// One more trip means capacity − 1 less debt, which is worth at most the best shuttle's price for it.
	const savingWith = (size: number): number => (shuttleCost(lineup, size) * (capacity - 1)) / (size - 1);
	let bestSize = 2;
	for (let size = 3; size <= capacity; size++) if (savingWith(size) < savingWith(bestSize)) bestSize = size;

	let highReward = Math.floor(savingWith(bestSize));
	let many = cheapestPath(lineup, highReward);
	if (many.length - 1 <= mostTrips) {
		// This many trips can be traded for whole shuttles, and back again while the debt is deep.
		const trade = (bestSize - 1) / commonDivisor(bestSize - 1, capacity - 1) + MARGIN;
		const finalDebt = end - (many.length - 1) * (capacity - 1);
		const isDeep = finalDebt >= 5 * capacity ** 2;
		return {path: many, ahead: isDeep ? trade : anyEnding, behind: trade};
	}

	// When the fastest people are tied, the price wanted is the very next one down.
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

	// Both paths are best at one price, and so is this splice of them, which has just the right length.
	const surplus = many.length - 1 - mostTrips;
	const path = many.subarray(surplus);
	for (let trip = 0; trip < few.length && few[trip] < end; trip++)
		path[trip] = Math.min(path[trip], few[trip]);
	return {path, ahead: anyEnding, behind: MARGIN};
}

/** Places the slowest people, with `reward` taken off each trip. Ties go to more trips. */
function cheapestPath({southTimes, back, capacity}: Lineup, reward: number): Path {
	const end = southTimes.length - capacity;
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
