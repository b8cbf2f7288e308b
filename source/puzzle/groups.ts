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
 * Legal moves that include a best one, at any size. Under the plain rules the fastest walks back, and a trip is some
 * person with those just faster, with or without the fastest on the bank. docs/solvers.md says why that is enough.
 */
export function candidateGroups(puzzle: Puzzle, position: Position): Group[] {
	if (puzzle.twists) return legalGroups(puzzle, position);
	const bank = banksOf(puzzle.byPace, position)[position.torch];
	if (position.torch === 'north') return [[bank[0]]];
	return bank.flatMap((_, slowest) => {
		const block = bank.slice(Math.max(0, slowest + 1 - puzzle.capacity), slowest + 1);
		return block[0] === bank[0] ? [block] : [block, block.with(0, bank[0])];
	});
}

/** Those of `people` who could cross as a pair with this person. */
export function partnersOf(puzzle: Puzzle, person: Person, people: Group): Group {
	return people.filter((other) => other !== person && !objectionTo(puzzle, [person, other]));
}
