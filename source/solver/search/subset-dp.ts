import {InputError} from '../../puzzle/errors.js';
import {isFinished, type Position} from '../../puzzle/position.js';
import type {Group, Puzzle} from '../../puzzle/puzzle.js';
import {fastestReturn} from '../finish.js';
import {
	type Budget,
	checkBudget,
	everyone,
	fastestIn,
	forEachGroup,
	membersOf,
	type OnProgress,
	type SearchResult,
	type Subset,
	sizeOf,
	slowestRank,
	southOf,
} from './subsets.js';

// The dynamic program over subsets from Sniedovich's tutorial, for puzzles without twists. In its notation, S
// is the set of people on the south bank with the torch, f(S) is the least time to get them all across, and
// D(S) is the set of choices worth trying from S.

export const DP_BUDGET: Budget = {people: 24, groups: 7e8};

/** One choice in D(S): a trip north, and the walk back after it. */
export type Decision = {
	group: Subset;
	/** The person who brings the torch back. Empty if all of S cross at once. */
	returner: Subset;
	/** The people who are south after the walk back. Empty if all of S cross at once. */
	next: Subset;
	/** The least time to finish if this choice is made. */
	value: number;
};

/** A callback that is given the fields of one Decision. */
type Weigh = (group: Subset, returner: Subset, next: Subset, value: number) => void;

/** Computes f(S) by Theorem 1 of the tutorial, with the corrections listed in docs/internals/solvers.md. */
export class SubsetDp {
	/** f(S) for every set S whose number is at most `largest`, indexed by that number. */
	readonly values: Float64Array;
	private readonly times: Float64Array;
	private readonly all: Subset;

	constructor(
		readonly puzzle: Puzzle,
		largest: Subset,
		onProgress?: OnProgress,
	) {
		this.all = everyone(puzzle);
		this.times = Float64Array.from(puzzle.byPace, (person) => person.time);
		const values = new Float64Array(largest + 1).fill(Number.POSITIVE_INFINITY, 1);
		this.values = values;

		// The returner always has a lower bit than the slowest of the group, so `next` is a smaller number
		// than `south`. Counting upwards therefore fills in each value before it is needed.
		let south = 1;
		const keepLeast: Weigh = (_group, _returner, _next, value) => {
			if (value < values[south]) values[south] = value;
		};
		for (; south <= largest; south++) {
			this.weighDecisions(south, keepLeast);
			if (south % 256 === 0) onProgress?.(south / largest);
		}
	}

	decisions(south: Subset): Decision[] {
		const decisions: Decision[] = [];
		this.weighDecisions(south, (group, returner, next, value) =>
			decisions.push({group, returner, next, value}),
		);
		return decisions;
	}

	/** A best plan, as one optimal decision after another from `south` until the bank is empty. */
	path(south: Subset): Decision[] {
		if (south === 0) return [];
		const [best] = this.decisions(south).filter(({value}) => value === this.values[south]);
		return [best, ...this.path(best.next)];
	}

	/** Calls `weigh` for each choice in D(south). */
	private weighDecisions(south: Subset, weigh: Weigh): void {
		const {times, values, all} = this;
		const {capacity} = this.puzzle;
		if (sizeOf(south) <= capacity) {
			if (south) weigh(south, 0, 0, times[slowestRank(south)]);
			return;
		}
		forEachGroup(south, capacity, (group, size) => {
			if (size < 2) return;
			const left = south ^ group;
			const time = times[slowestRank(group)];
			// The tutorial's Property 3: skip a group that has room left, if someone faster than its slowest
			// member stays behind. That person could have joined it at no cost.
			if (size < capacity && time > times[slowestRank(fastestIn(left))]) return;
			const returner = fastestIn(all ^ left);
			weigh(group, returner, left | returner, time + times[slowestRank(returner)] + values[left | returner]);
		});
	}
}

/** Throws an InputError if the puzzle has twists. `what` names the feature that cannot handle them. */
export function checkPlain(what: string, isTwisted: boolean, remedy: string): void {
	if (!isTwisted) return;
	throw new InputError(
		`${what} does not apply to twists: it has the fastest person walk back alone, which a twist may forbid or make costly. ${remedy}`,
	);
}

export function solveByDp(puzzle: Puzzle, position: Position, onProgress?: OnProgress): SearchResult {
	checkPlain('The dp method', Boolean(puzzle.twists), 'Use the default method, or dijkstra.');
	checkBudget(
		puzzle,
		DP_BUDGET,
		puzzle.capacity + 1,
		'the dp method',
		'The default method has no such limit.',
	);
	if (isFinished(puzzle, position)) return {cost: 0, moves: [], states: 1};
	const first = position.torch === 'north' ? fastestReturn(puzzle, position) : undefined;
	const south = southOf(puzzle, first?.after ?? position);
	const dp = new SubsetDp(puzzle, south, onProgress);
	const moves: Group[] = dp
		.path(south)
		.flatMap(({group, returner}) => (returner ? [group, returner] : [group]))
		.map((set) => membersOf(puzzle, set));
	return {
		cost: dp.values[south] + (first?.group[0].time ?? 0),
		moves: first ? [first.group, ...moves] : moves,
		states: dp.values.length,
	};
}
