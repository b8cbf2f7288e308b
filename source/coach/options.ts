import {candidateGroups, legalGroups} from '../puzzle/groups.js';
import {afterCrossing, type Bank, banksOf, isFinished, maskOf, type Position} from '../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {bestFinish} from '../solver/index.js';

// Ranks the moves from a position by the best total that each can lead to, for the explorer screen.

/** A move and what it leads to. Times are in ticks. */
export type Option = {
	group: Group;
	/** How long the move takes. */
	time: number;
	/** The least time to finish after the move. */
	left: number;
	/** `time` plus `left`. */
	total: number;
};

export type RankedMoves = {
	/** The moves to show, best first. */
	best: Option[];
	/** The number of legal moves, including any that are not shown. */
	count: bigint;
};

/** Up to this many legal moves are all listed. If there are more, only the best SHORTLIST_LENGTH are. */
const MOST_LISTED_IN_FULL = 45;
const SHORTLIST_LENGTH = 10;

const byTotal = (one: Option, other: Option): number => one.total - other.total;

function optionOf(puzzle: Puzzle, position: Position, group: Group): Option {
	const {time} = slowestOf(group);
	const left = bestFinish(puzzle, afterCrossing(position, group)).cost;
	return {group, time, left, total: time + left};
}

/** The number of ways to pick a group of 1 to `capacity` out of this many people. */
function countGroups(people: number, capacity: number): bigint {
	let count = 0n;
	for (let size = 1, ways = 1n; size <= Math.min(people, capacity); size++) {
		ways = (ways * BigInt(people - size + 1)) / BigInt(size);
		count += ways;
	}
	return count;
}

/**
 * The groups that are one small change away from `group`. A member may be swapped for the next faster or next
 * slower person outside the group. Also, a trip north may lose any member but its slowest, and a walk back
 * may gain one. `bank`, `group` and the results are all sorted fastest first.
 */
function neighbours(bank: Group, group: Group, capacity: number, from: Bank): Group[] {
	const others = bank.filter((person) => !group.includes(person));
	const without = (person: Person): Group => group.filter((member) => member !== person);
	const adding = (part: Group, person: Person): Group =>
		[...part, person].sort((one, other) => one.time - other.time || one.index - other.index);
	const swaps = group.flatMap((person, place) => {
		const fasterOthers = bank.indexOf(person) - place;
		const nearest = others.slice(Math.max(0, fasterOthers - 1), fasterOthers + 1);
		return nearest.map((other) => adding(without(person), other));
	});
	if (from === 'south') return [...swaps, ...group.slice(0, -1).map(without)];
	return group.length < capacity ? [...swaps, ...others.map((other) => adding(group, other))] : swaps;
}

/**
 * Finds the best few moves of a puzzle without twists, without trying them all. It starts from the promising
 * moves that `candidateGroups` gives, takes the best move found so far, adds its neighbours, and repeats.
 *
 * This misses nothing, because every other move can be reached from a candidate through neighbours that never
 * get better along the way. docs/internals/solvers.md says why.
 */
function searchBest(puzzle: Puzzle, position: Position): Option[] {
	const bank = banksOf(puzzle.byPace, position)[position.torch];
	const seen = new Set<bigint>();
	const open: Option[] = [];
	const best: Option[] = [];
	let groups = candidateGroups(puzzle, position, puzzle.capacity - 1);
	while (best.length < SHORTLIST_LENGTH) {
		for (const group of groups) {
			const mask = maskOf(group);
			if (!seen.has(mask)) open.push(optionOf(puzzle, position, group));
			seen.add(mask);
		}
		const [next] = open.sort(byTotal).splice(0, 1);
		best.push(next);
		groups = neighbours(bank, next.group, puzzle.capacity, position.torch);
	}
	return best;
}

/** Ranks the moves from any position. Each move's total is what Sniedovich's tutorial calls f(S, G). */
export function optionsAt(puzzle: Puzzle, position: Position): RankedMoves {
	if (isFinished(puzzle, position)) return {best: [], count: 0n};
	const count = countGroups(banksOf(puzzle.people, position)[position.torch].length, puzzle.capacity);
	if (!puzzle.twists && count > MOST_LISTED_IN_FULL) return {best: searchBest(puzzle, position), count};
	const all = legalGroups(puzzle, position)
		.map((group) => optionOf(puzzle, position, group))
		.sort(byTotal);
	return {
		best: all.length > MOST_LISTED_IN_FULL ? all.slice(0, SHORTLIST_LENGTH) : all,
		count: BigInt(all.length),
	};
}
