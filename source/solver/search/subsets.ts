import {InputError} from '../../puzzle/errors.js';
import {bankOf, type Position} from '../../puzzle/position.js';
import type {Group, Puzzle} from '../../puzzle/puzzle.js';

// What the exhaustive searches share: sets of people as bit masks, and limits on the size of a search.

/**
 * A set of people as a bit mask. A person's bit is their "rank" in order of speed, so bit 0 is the fastest.
 * This differs from `Position.north`, whose bits follow the order in which people were given.
 */
export type Subset = number;

/** Called during a long search with the fraction of it that is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

export type SearchResult = {cost: number; moves: Group[]; states: number};

export function everyone(puzzle: Puzzle): Subset {
	return 2 ** puzzle.people.length - 1;
}

export function southOf(puzzle: Puzzle, position: Position): Subset {
	return puzzle.byPace.reduce(
		(set, person, rank) => (bankOf(position, person) === 'south' ? set | (1 << rank) : set),
		0,
	);
}

export function membersOf(puzzle: Puzzle, set: Subset): Group {
	return puzzle.byPace.filter((_, rank) => set & (1 << rank));
}

export function slowestRank(set: Subset): number {
	return 31 - Math.clz32(set);
}

/** The fastest person in a set, as a set of one. */
export function fastestIn(set: Subset): Subset {
	return set & -set;
}

export function sizeOf(set: Subset): number {
	let size = 0;
	for (let rest = set; rest; rest &= rest - 1) size++;
	return size;
}

type Visit = (group: Subset, size: number) => void;

/**
 * Calls `visit` for every group of 1 to `most` people out of `bank`. The last two parameters are for its own
 * recursion.
 */
export function forEachGroup(bank: Subset, most: number, visit: Visit, chosen: Subset = 0, size = 1): void {
	for (let rest = bank; rest; ) {
		const group = chosen | fastestIn(rest);
		rest &= rest - 1;
		visit(group, size);
		if (size < most && rest) forEachGroup(rest, most, visit, group, size + 1);
	}
}

/** The largest search to attempt. Each method's budget is what it can do in about 10 seconds and 500 MB. */
export type Budget = {
	people: number;
	/** The most groups that the search may try, as counted by `groupsWeighed`. */
	groups: number;
};

/**
 * Estimates the work of a search: the number of groups that could cross from a bank, summed over every
 * possible bank of at least `smallestSet` people.
 */
export function groupsWeighed(people: number, capacity: number, smallestSet: number): number {
	let total = 0;
	for (let size = smallestSet; size <= people; size++) {
		for (let group = 1; group <= Math.min(capacity, size); group++)
			total += choose(people, size) * choose(size, group);
	}
	return total;
}

/** The binomial coefficient: the number of ways to choose `count` things out of `from`. */
function choose(from: number, count: number): number {
	return count === 0 ? 1 : (choose(from - 1, count - 1) * from) / count;
}

/**
 * Throws an InputError if the puzzle is too large for the budget. The message gives the most people that
 * would fit at this capacity, names the method with `what`, and ends with `remedy`.
 */
export function checkBudget(
	puzzle: Puzzle,
	budget: Budget,
	smallestSet: number,
	what: string,
	remedy: string,
): void {
	let most = budget.people;
	while (groupsWeighed(most, puzzle.capacity, smallestSet) > budget.groups) most--;
	if (puzzle.people.length > most) {
		throw new InputError(
			`The puzzle has ${puzzle.people.length} people; at capacity ${puzzle.capacity} the limit for ${what} is ${most} (about 10 s and 500 MB). ${remedy}`,
		);
	}
}
