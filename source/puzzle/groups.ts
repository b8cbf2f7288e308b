import {banksOf, type Position} from './position.js';
import type {Group, Person, Puzzle} from './puzzle.js';
import {objectionTo} from './rules.js';

// Lists the groups of people that can cross the bridge together.

/**
 * Every group of these people that may cross. There can be exponentially many, so use this only on small
 * puzzles.
 */
function allowedGroups(puzzle: Puzzle, people: Group): Group[] {
	const groups: Group[] = [];
	const extend = (chosen: Group, from: number): void => {
		for (let place = from; place < people.length; place++) {
			const group = [...chosen, people[place]];
			const rule = objectionTo(puzzle, group)?.rule;
			if (!rule) groups.push(group);
			// A group of children becomes legal once an adult joins. No other broken rule is fixed by adding
			// people.
			if ((!rule || rule === 'children') && group.length < puzzle.capacity) extend(group, place + 1);
		}
	};
	extend([], 0);
	return groups;
}

/** Every legal move from a position. The people in each group are sorted fastest first. */
export function legalGroups(puzzle: Puzzle, position: Position): Group[] {
	return allowedGroups(puzzle, banksOf(puzzle.byPace, position)[position.torch]);
}

/**
 * The moves worth trying, few enough for a puzzle of any size. With twists, these are all the legal moves.
 *
 * Without twists, the only walk back offered is the fastest person alone. A trip north is made of up to
 * `mostGuides` guides (the fastest people on the bank, who go along to bring the torch back) and some people
 * who are next to each other in order of speed. With A to F fastest first and room for three, D+E+F has no
 * guide, A+E+F has one and A+B+F has two.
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

/** The members of `people` who are allowed to cross as a pair with `person`. */
export function partnersOf(puzzle: Puzzle, person: Person, people: Group): Group {
	return people.filter((other) => other !== person && !objectionTo(puzzle, [person, other]));
}
