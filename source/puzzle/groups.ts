import {banksOf, type Position} from './position.js';
import type {Group, Person, Puzzle} from './puzzle.js';
import {objectionTo} from './rules.js';

/** Every group of these people that may cross. There can be exponentially many, so this is for small puzzles. */
function allowedGroups(puzzle: Puzzle, people: Group): Group[] {
	const groups: Group[] = [];
	const extend = (chosen: Group, from: number): void => {
		for (let place = from; place < people.length; place++) {
			const group = [...chosen, people[place]];
			const rule = objectionTo(puzzle, group)?.rule;
			if (!rule) groups.push(group);
			// Only the want of an adult can be mended by adding someone.
			if ((!rule || rule === 'children') && group.length < puzzle.capacity) extend(group, place + 1);
		}
	};
	extend([], 0);
	return groups;
}

/** Every legal move from a position. Each group comes fastest first. */
export function legalGroups(puzzle: Puzzle, position: Position): Group[] {
	return allowedGroups(puzzle, banksOf(puzzle.byPace, position)[position.torch]);
}

/**
 * The moves worth trying, few enough for a puzzle of any size. Under the plain rules the fastest walks back, and a trip is
 * some person with those just faster, and up to `mostGuides` of the fastest on the bank.
 */
export function candidateGroups(puzzle: Puzzle, position: Position, mostGuides: number): Group[] {
	if (puzzle.twists) return legalGroups(puzzle, position);
	const {capacity} = puzzle;
	const bank = banksOf(puzzle.byPace, position)[position.torch];
	if (position.torch === 'north') return [[bank[0]]];
	return bank.flatMap((_, slowest) => {
		if (slowest < capacity) return [bank.slice(0, slowest + 1)];
		return Array.from({length: mostGuides + 1}, (_, guides) => [
			...bank.slice(0, guides),
			...bank.slice(slowest + 1 - capacity + guides, slowest + 1),
		]);
	});
}

/** Those of `people` who could cross as a pair with this person. */
export function partnersOf(puzzle: Puzzle, person: Person, people: Group): Group {
	return people.filter((other) => other !== person && !objectionTo(puzzle, [person, other]));
}
