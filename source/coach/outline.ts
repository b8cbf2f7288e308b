import type {Bank} from '../puzzle/position.js';
import type {Group} from '../puzzle/puzzle.js';
import {entriesOf, type PacedCrossing} from './ledger.js';

// An "outline" is a plan made ready to be shown beside another. It marks the crossings in which the two differ,
// and in a long plan it folds runs of the other crossings into single entries.

/** One crossing, or several that have been folded together, in which case there is no `group`. */
export type Stretch = {
	group?: Group;
	from: Bank;
	time: number;
	/** How much of that time is in the ledger, because the other plan has no crossing as long. */
	unmatched: number;
	/** Marks a trip north with someone who, in the other plan, needs an extra trip at their own pace. */
	isFreeRide?: boolean;
};

export type Outline = readonly Stretch[];

export function totalOf(outline: Outline): number {
	return outline.reduce((sum, {time}) => sum + time, 0);
}

/**
 * Outlines a plan that starts with the torch on the bank `torch`. `differing` is its side of a ledger, and
 * `avoided` is the other side.
 */
export function outlineOf(
	torch: Bank,
	plan: readonly Group[],
	differing: readonly PacedCrossing[] = [],
	avoided: readonly PacedCrossing[] = [],
): Outline {
	const differingMoves = new Set(differing.map(({move}) => move));
	const riders = new Set(avoided.filter(({from}) => from === 'south').map(({pacer}) => pacer));
	return entriesOf(plan, torch).map(({pacer: {time}, from, move}) => ({
		group: plan[move],
		from,
		time,
		unmatched: differingMoves.has(move) ? time : 0,
		isFreeRide: from === 'south' && plan[move].some((person) => riders.has(person)),
	}));
}

/** The crossings most worth showing come first: the first move, those that differ, and the free rides. */
export function byWorth(outline: Outline): Stretch[] {
	const [first, ...later] = outline.filter(({group}) => group);
	const worthOf = ({unmatched, isFreeRide}: Stretch): number => (unmatched > 0 ? 2 : isFreeRide ? 1 : 0);
	return [first, ...later.sort((one, other) => worthOf(other) - worthOf(one))];
}

/** Keeps the `count` crossings that are most worth showing, and folds the stretches between them. */
export function folded(outline: Outline, count: number): Outline {
	const kept = new Set(byWorth(outline).slice(0, count));
	const stretches: Stretch[] = [];
	for (const stretch of outline) {
		const last = stretches.at(-1);
		if (!last || kept.has(last) || kept.has(stretch)) stretches.push(stretch);
		else
			stretches[stretches.length - 1] = {
				from: last.from,
				time: last.time + stretch.time,
				unmatched: last.unmatched + stretch.unmatched,
			};
	}
	return stretches;
}
