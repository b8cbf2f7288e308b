import type {Group} from '../../puzzle/puzzle.js';
import {type Corridor, narrowingPays, planCorridor} from './corridor.js';
import type {Lineup} from './lineup.js';
import {planShuttles, type Shuttles} from './shuttles.js';

// The dynamic program that solves a puzzle without twists, at any capacity. It chooses the trips north, and
// schedule.ts puts them in order. docs/internals/solvers.md gives the recurrence, in these terms:
//
// - A trip's "block" is the next few of the slowest people who have no trip yet.
// - Its "guides" are the fastest people of the puzzle, who fill the other places and each walk back once.
// - Every trip but the last needs someone to bring the torch back, and each guide supplies one such walk back.
//   The "debt" is the walks needed minus the walks supplied. It can build up, because the trips are not chosen
//   in the order in which they are played.
// - A "shuttle" is a trip of guides alone, which pays off debt.
//
// A state is a row (the number of trips so far) and a debt. In that state, row × (capacity − 1) + debt people
// have a trip.

/** The "closing" trip, which takes everyone who has no trip yet and so completes a plan. */
type Closing = {
	/** The cost of the whole plan, including its shuttles. */
	cost: number;
	/** `row` and `debt` give the state just before this trip. */
	row: number;
	debt: number;
	/** How many of those who began north walk back and join this trip. The fastest of them are chosen. */
	fetched: number;
};

export type CostTable = {
	lineup: Lineup;
	/** The range of debts that was filled in each row. */
	corridor: Corridor;
	shuttles: Shuttles;
	/**
	 * For each state, the number of guides on the last trip of the cheapest way to reach it. The rows are
	 * stored one after another.
	 */
	guides: Uint16Array;
	/** Where each row begins in `guides`. */
	rowStart: Int32Array;
	/** The closing trip of the cheapest plan. */
	closing: Closing;
};

/**
 * Solves the recurrence, which docs/internals/proof.md shows to be exact. There must be more people south
 * than the bridge holds. With `narrow`, only a band of each row is filled: see corridor.ts.
 */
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

	// The costs of two rows, by debt. Each is the cost of reaching the state, plus the time of the slowest
	// person who has no trip yet, since that person's block is the next to cross.
	let previous = new Float64Array(maxDebt + 1);
	let current = new Float64Array(maxDebt + 1);
	previous[0] = southTimes[0];
	for (let row = 1; row < rows; row++) {
		table.rowStart[row] = table.rowStart[row - 1] + high[row - 1] - low[row - 1] + 1;
		fillRow(table, row, previous, current);
		// From this debt up, the people who have no trip yet fit on the bridge together.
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

/** Fills one row from the row before it, by trying each number of guides for the trip between them. */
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

/**
 * Tries to complete the plan from one state, with each possible number of people fetched from the north bank.
 * Shuttles pay the rest of the debt. Updates `table.closing` if that gives the cheapest plan so far.
 */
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

/** The trips north of a plan, not yet in an order that can be played. */
export type Trips = {
	/**
	 * byGuides[j] lists the trips that have j guides, including shuttles. A trip is listed here only if nobody in
	 * its block is fast enough to be needed as a guide on another trip.
	 */
	byGuides: Group[][];
	/** The closing trip, and the trips whose block may include someone who is a guide on another trip. */
	others: Group[];
};

/** Reads the trips of the cheapest plan out of a filled table, working back from the closing trip. */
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
