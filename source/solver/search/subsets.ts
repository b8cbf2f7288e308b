import {InputError} from '../../puzzle/errors.js';
import {bankOf, type Position} from '../../puzzle/position.js';
import type {Group, Puzzle} from '../../puzzle/puzzle.js';

/** A set of people as bits, by rank: bit 0 is the fastest. */
export type Subset = number;

/** Told what share of a long search is done. */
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

export function fastestIn(set: Subset): Subset {
	return set & -set;
}

export function sizeOf(set: Subset): number {
	let size = 0;
	for (let rest = set; rest; rest &= rest - 1) size++;
	return size;
}

type Visit = (group: Subset, size: number) => void;

/** Visits every group of 1 to `most` people from a bank. */
export function forEachGroup(bank: Subset, most: number, visit: Visit, chosen: Subset = 0, size = 1): void {
	for (let rest = bank; rest; ) {
		const group = chosen | fastestIn(rest);
		rest &= rest - 1;
		visit(group, size);
		if (size < most && rest) forEachGroup(rest, most, visit, group, size + 1);
	}
}

/** What one method can get through in about 10 seconds and 500 MB. */
export type Budget = {people: number; groups: number};

/** The groups weighed over all sets of at least `smallestSet` people. */
export function groupsWeighed(people: number, capacity: number, smallestSet: number): number {
	let total = 0;
	for (let size = smallestSet; size <= people; size++) {
		for (let group = 1; group <= Math.min(capacity, size); group++)
			total += choose(people, size) * choose(size, group);
	}
	return total;
}

function choose(from: number, count: number): number {
	return count === 0 ? 1 : (choose(from - 1, count - 1) * from) / count;
}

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
