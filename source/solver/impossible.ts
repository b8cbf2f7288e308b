import {InputError} from '../puzzle/errors.js';
import {legalGroups, partnersOf} from '../puzzle/groups.js';
import {nameOf} from '../puzzle/phrases.js';
import {banksOf, type Position} from '../puzzle/position.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {objectionTo} from '../puzzle/rules.js';

// Explains to the player why a puzzle's twists make it impossible.

function causeOf(puzzle: Puzzle, position: Position): string {
	const {people} = puzzle;
	const {south} = banksOf(people, position);
	const alone = south.map((person) => ({person, objection: objectionTo(puzzle, [person])}));
	const heavy = alone.find(({objection}) => objection?.rule === 'weight');
	if (heavy) return `${nameOf(heavy.person)} weighs more than the bridge bears.`;
	if (puzzle.twists?.children.length === people.length)
		return 'Everyone is a child, and a crossing needs an adult.';

	const child = alone.find(
		({person, objection}) => objection && partnersOf(puzzle, person, people).length === 0,
	);
	if (child) return `${nameOf(child.person)} is a child, and no adult may cross with them.`;
	if (legalGroups(puzzle, position).length === 0)
		return `Nobody on the ${position.torch} bank may cross with the torch.`;
	if (people.every((person) => partnersOf(puzzle, person, people).length === 0))
		return 'No two people may cross together, and someone has to bring the torch back.';
	return 'The groups that the twists allow cannot get everyone across, in any order.';
}

/**
 * The error for a position from which not everyone can get across. It names the cause if there is a simple
 * one.
 */
export function impossible(puzzle: Puzzle, position: Position): InputError {
	return new InputError(`This puzzle is impossible. ${causeOf(puzzle, position)}`);
}
