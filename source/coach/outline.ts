import {type Bank, opposite} from '../puzzle/position.js';
import {type Group, slowestOf} from '../puzzle/puzzle.js';
import type {PacedCrossing} from './ledger.js';

// An "outline" is a plan made ready to be shown beside another. It marks the crossings in which the two differ,
// and in a long plan it folds runs of the other crossings into single entries.

/**
 * One crossing, or several that have been folded together, in which case there is no `group`. `differs` says
 * whether any of them is in the ledger. `isFreeRide` marks a trip north that carries someone who, in the other
 * plan, needs an extra trip at their own pace.
 */
export type Stretch = {
	group?: Group;
	from: Bank;
	moves: number;
	time: number;
	differs: boolean;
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
	const bankAt = (move: number): Bank => (move % 2 === 0 ? torch : opposite(torch));
	return plan.map((group, move) => ({
		group,
		from: bankAt(move),
		moves: 1,
		time: slowestOf(group).time,
		differs: differingMoves.has(move),
		isFreeRide: bankAt(move) === 'south' && group.some((person) => riders.has(person)),
	}));
}

/**
 * Keeps `count` crossings and folds the stretches between them. The first move is kept before any other, then
 * the crossings that differ, the free rides, and the earliest of the rest. A crossing with nothing to join
 * is not folded.
 */
export function folded(outline: Outline, count: number): Outline {
	const [first, ...later] = outline.filter(({group}) => group);
	const worthOf = ({differs, isFreeRide}: Stretch): number => (differs ? 2 : isFreeRide ? 1 : 0);
	const byWorth = [first, ...later.sort((one, other) => worthOf(other) - worthOf(one))];
	const kept = new Set(byWorth.slice(0, count));
	const stretches: Stretch[] = [];
	for (const stretch of outline) {
		const last = stretches.at(-1);
		if (!last || kept.has(last) || kept.has(stretch)) stretches.push(stretch);
		else
			stretches[stretches.length - 1] = {
				from: last.from,
				moves: last.moves + stretch.moves,
				time: last.time + stretch.time,
				differs: last.differs || stretch.differs,
			};
	}
	return stretches;
}
