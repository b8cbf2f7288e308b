import {MAX_PEOPLE} from '../puzzle/limits.js';
import {type Bank, opposite} from '../puzzle/position.js';
import {type Group, type Person, slowestOf} from '../puzzle/puzzle.js';

// A "ledger" shows where a move lost time. It lists the crossings of the plan that was played beside those of
// the best plan, and cancels the ones that take equally long. For example, 11 + 2 left on one side and 4 + 4
// on the other account for a loss of 5.

/**
 * One crossing in a ledger. `pacer` is the slowest person in the group, whose time is the crossing's time.
 * `move` is the crossing's index in its plan, and `movesAfter` is how many follow it.
 */
export type PacedCrossing = {pacer: Person; from: Bank; move: number; movesAfter: number};

/** The crossings of each plan that are left after cancelling, longest first. No time is in both lists. */
export type Ledger = {played: PacedCrossing[]; best: PacedCrossing[]};

export function entriesOf(plan: readonly Group[], first: Bank): PacedCrossing[] {
	return plan.map((group, move) => ({
		pacer: slowestOf(group),
		from: move % 2 === 0 ? first : opposite(first),
		move,
		movesAfter: plan.length - 1 - move,
	}));
}

/** Gives the same key to entries that count as alike. */
type Likeness<Entry> = (entry: Entry) => number | string;

/** Removes one of `entries` for each of `others` that has the same key. */
function without<Entry>(entries: Entry[], others: Entry[], keyOf: Likeness<Entry>): Entry[] {
	const counts = new Map<number | string, number>();
	for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
	return entries.filter((entry) => {
		const key = keyOf(entry);
		const left = counts.get(key) ?? 0;
		counts.set(key, left - 1);
		return left <= 0;
	});
}

/** What is left of two plans when entries that are alike are cancelled in pairs, by each likeness in turn. */
export function leftAfterCancelling<Entry>(
	played: Entry[],
	best: Entry[],
	likenesses: readonly Likeness<Entry>[],
): {played: Entry[]; best: Entry[]} {
	let left = {played, best};
	for (const keyOf of likenesses)
		left = {played: without(left.played, left.best, keyOf), best: without(left.best, left.played, keyOf)};
	return left;
}

/**
 * The ways in which two crossings can match, strictest first: the same pacer at the same place, counted from
 * the end and then from the start; the same pacer in the same direction; the same time in the same direction;
 * and just the same time. Cancelling in this order leaves the crossings in which the plans really differ.
 */
const LIKENESSES: Likeness<PacedCrossing>[] = [
	({pacer, movesAfter}) => MAX_PEOPLE.solve * movesAfter + pacer.index,
	({pacer, move}) => MAX_PEOPLE.solve * move + pacer.index,
	({pacer, from}) => 2 * pacer.index + Number(from === 'north'),
	({pacer, from}) => 2 * pacer.time + Number(from === 'north'),
	({pacer}) => pacer.time,
];

/**
 * The ledger of two plans that start from the same position, with the torch on the bank `torch`. The sums of
 * its two lists differ by exactly as much as the totals of the plans do.
 */
export function ledgerOf(torch: Bank, playedPlan: readonly Group[], bestPlan: readonly Group[]): Ledger {
	const {played, best} = leftAfterCancelling(
		entriesOf(playedPlan, torch),
		entriesOf(bestPlan, torch),
		LIKENESSES,
	);
	const longestFirst = (one: PacedCrossing, other: PacedCrossing): number =>
		other.pacer.time - one.pacer.time;
	return {played: played.sort(longestFirst), best: best.sort(longestFirst)};
}

export function sumOf(entries: readonly PacedCrossing[]): number {
	return entries.reduce((sum, {pacer}) => sum + pacer.time, 0);
}
