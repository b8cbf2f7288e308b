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

export const DP_BUDGET: Budget = {people: 24, groups: 7e8};

/** A member of D(S). When all of S cross at once there is no returner, and `next` is empty. */
export type Decision = {group: Subset; returner: Subset; next: Subset; value: number};

type Weigh = (group: Subset, returner: Subset, next: Subset, value: number) => void;

/** Theorem 1 of Sniedovich's tutorial, with the corrections listed in docs/solvers.md. */
export class SubsetDp {
	/** f(S) for every set up to `largest`. */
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

		// The returner is no slower than the group, so a next state is always a smaller number.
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

	/** One optimal decision for each state, from `south` until the bank is empty. */
	path(south: Subset): Decision[] {
		if (south === 0) return [];
		const [best] = this.decisions(south).filter(({value}) => value === this.values[south]);
		return [best, ...this.path(best.next)];
	}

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
			// Property 3: a short group leaves behind no one who could have joined it for free.
			if (size < capacity && time > times[slowestRank(fastestIn(left))]) return;
			const returner = fastestIn(all ^ left);
			weigh(group, returner, left | returner, time + times[slowestRank(returner)] + values[left | returner]);
		});
	}
}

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
