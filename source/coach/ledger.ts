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

/** Removes one of `entries` for each of `others` that has the same key. */
function without(
	entries: readonly PacedCrossing[],
	others: readonly PacedCrossing[],
	keyOf: (entry: PacedCrossing) => number,
): PacedCrossing[] {
	const counts = new Map<number, number>();
	for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
	return entries.filter((entry) => {
		const left = counts.get(keyOf(entry)) ?? 0;
		counts.set(keyOf(entry), left - 1);
		return left <= 0;
	});
}

/**
 * The ways in which two crossings can match, strictest first: the same pacer at the same place, counted from
 * the end and then from the start; the same pacer in the same direction; the same time in the same direction;
 * and just the same time. Cancelling in this order leaves the crossings in which the plans really differ.
 */
const LIKENESSES: ((entry: PacedCrossing) => number)[] = [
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
	let played = entriesOf(playedPlan, torch);
	let best = entriesOf(bestPlan, torch);
	for (const keyOf of LIKENESSES)
		[played, best] = [without(played, best, keyOf), without(best, played, keyOf)];
	const longestFirst = (one: PacedCrossing, other: PacedCrossing): number =>
		other.pacer.time - one.pacer.time;
	return {played: played.sort(longestFirst), best: best.sort(longestFirst)};
}

export function sumOf(entries: readonly PacedCrossing[]): number {
	return entries.reduce((sum, {pacer}) => sum + pacer.time, 0);
}
