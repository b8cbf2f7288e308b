import type {Group} from '../../puzzle/puzzle.js';
import {type Corridor, narrowingPays, planCorridor} from './corridor.js';
import type {Lineup} from './lineup.js';
import {planShuttles, type Shuttles} from './shuttles.js';

/** The last trip: everyone still south, and the `fetched` fastest of those who began on the north bank. */
type Closing = {cost: number; row: number; debt: number; fetched: number};

export type CostTable = {
	lineup: Lineup;
	corridor: Corridor;
	shuttles: Shuttles;
	/** The number of guides on the trip that best reaches each state, row after row. */
	guides: Uint16Array;
	rowStart: Int32Array;
	closing: Closing;
};

/** Solves the recurrence of docs/solvers.md, which docs/proof.md shows to be exact. More than a bridgeful of people must be south. */
export function fillTable(lineup: Lineup, narrow: boolean = narrowingPays(lineup)): CostTable {
	const {capacity, southTimes} = lineup;
	const corridor = planCorridor(lineup, narrow);
	const {low, high, rows} = corridor;
	const maxDebt = Math.floor(southTimes.length / capacity);
	const table: CostTable = {
		lineup,
		corridor,
		shuttles: planShuttles(lineup, maxDebt),
		guides: new Uint16Array(corridor.states),
		rowStart: new Int32Array(rows),
		closing: {cost: Number.POSITIVE_INFINITY, row: 0, debt: 0, fetched: 0},
	};

	// Each cell holds the cost to reach its state, plus the time of the slowest person still without a trip.
	let previous = new Float64Array(maxDebt + 1);
	let current = new Float64Array(maxDebt + 1);
	previous[0] = southTimes[0];
	for (let row = 1; row < rows; row++) {
		table.rowStart[row] = table.rowStart[row - 1] + high[row - 1] - low[row - 1] + 1;
		fillRow(table, row, previous, current);
		const firstClosable = southTimes.length - capacity - row * (capacity - 1);
		for (let debt = Math.max(low[row], firstClosable); debt <= high[row]; debt++) {
			tryClosing(table, row, debt, current[debt]);
		}
		const spare = previous;
		previous = current;
		current = spare;
	}
	return table;
}

function fillRow(table: CostTable, row: number, previous: Float64Array, current: Float64Array): void {
	const {capacity, southTimes, mostGuides, back} = table.lineup;
	const {low, high} = table.corridor;
	const {guides} = table;
	const base = row * (capacity - 1);
	const cell = table.rowStart[row] - low[row];
	const lowBefore = low[row - 1];
	const highBefore = high[row - 1];
	for (let debt = low[row], last = high[row]; debt <= last; debt++) {
		const most = Math.min(mostGuides[base + debt - 1], highBefore - debt + 1);
		let best = Number.POSITIVE_INFINITY;
		let choice = 0;
		for (let guideCount = Math.max(0, lowBefore - debt + 1); guideCount <= most; guideCount++) {
			const cost = previous[debt - 1 + guideCount] + back[guideCount];
			if (cost < best) {
				best = cost;
				choice = guideCount;
			}
		}
		current[debt] = best + southTimes[base + debt];
		guides[cell + debt] = choice;
	}
}

function tryClosing(table: CostTable, row: number, debt: number, costWithSlowest: number): void {
	const {capacity, southTimes, north} = table.lineup;
	const placed = row * (capacity - 1) + debt;
	const most = Math.min(debt, north.length, capacity - (southTimes.length - placed));
	let returns = 0;
	for (let fetched = 0; fetched <= most; fetched++) {
		const pace = fetched === 0 ? 0 : north[fetched - 1].time;
		returns += pace;
		const delay = Math.max(0, pace - southTimes[placed]);
		const cost = costWithSlowest + delay + returns + table.shuttles.cost[debt - fetched];
		if (cost < table.closing.cost) table.closing = {cost, row, debt, fetched};
	}
}

/**
 * The forward trips of a plan, in no playable order yet. `byGuides[j]` has the trips of j guides whose
 * passengers are all too slow ever to be guides themselves.
 */
export type Trips = {byGuides: Group[][]; others: Group[]};

export function readTrips({lineup, corridor, shuttles, guides, rowStart, closing}: CostTable): Trips {
	const {capacity, south, north, byPace} = lineup;
	const {low} = corridor;
	let {debt} = closing;
	let placed = closing.row * (capacity - 1) + debt;
	const byGuides = Array.from({length: capacity + 1}, (): Group[] => []);
	const others: Group[] = [south.slice(placed).concat(north.slice(0, closing.fetched))];

	for (let row = closing.row; row > 0; row--) {
		const guideCount = guides[rowStart[row] + debt - low[row]];
		const block = south.slice(placed - capacity + guideCount, placed);
		const trip = guideCount === 0 ? block : block.concat(byPace.slice(0, guideCount));
		const mayHaveGuideInBlock = placed > south.length - capacity;
		if (mayHaveGuideInBlock) others.push(trip);
		else byGuides[guideCount].push(trip);
		placed -= capacity - guideCount;
		debt += guideCount - 1;
	}

	const crews: Group[] = [];
	for (let owed = closing.debt - closing.fetched; owed > 0; owed -= shuttles.size[owed] - 1) {
		const size = shuttles.size[owed];
		crews[size] ??= byPace.slice(0, size);
		byGuides[size].push(crews[size]);
	}
	return {byGuides, others};
}
