import {type Bank, opposite} from '../puzzle/position.js';
import {type Group, type Person, slowestOf} from '../puzzle/puzzle.js';

/** One crossing, by the person who set its pace. Its time is theirs. */
export type PacedCrossing = {pacer: Person; from: Bank};

/** The crossings that two plans do not share, longest first. The lists share no time. */
export type Ledger = {played: PacedCrossing[]; best: PacedCrossing[]};

function entriesOf(plan: readonly Group[], first: Bank): PacedCrossing[] {
	return plan.map((group, move) => ({
		pacer: slowestOf(group),
		from: move % 2 === 0 ? first : opposite(first),
	}));
}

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

/** The same crossing cancels before one that merely takes as long, so that what is left is what really differs. */
const LIKENESSES: ((entry: PacedCrossing) => number)[] = [
	({pacer, from}) => 2 * pacer.index + Number(from === 'north'),
	({pacer, from}) => 2 * pacer.time + Number(from === 'north'),
	({pacer}) => pacer.time,
];

/** Cancels what two plans from one position share. The sums that are left differ by just what the plans do. */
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
