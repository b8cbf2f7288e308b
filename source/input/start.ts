import {InputError} from '../puzzle/errors.js';
import {maskOf, type Position} from '../puzzle/position.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import type {Start} from '../types.js';
import {assign, nobody, type Reference, rosterOf} from './roster.js';

/** The starting position, from the words for who is already north and the bank that the torch is on. */
export function parseStart(puzzle: Puzzle, {north = [], torch = 'south'}: Start, by?: Reference): Position {
	if (torch !== 'south' && torch !== 'north') throw new InputError('The torch must be south or north.');
	if (north.length === 0) {
		if (torch === 'south') return {north: 0n, torch};
		throw new InputError(
			'The torch cannot start north with nobody there to carry it.',
			'Name someone with --north.',
		);
	}

	const candidates = north.map(rosterOf(puzzle, by));
	const unknown = candidates.findIndex((people) => people.length === 0);
	if (unknown >= 0) throw new InputError(`North bank: ${nobody(north[unknown], by)}`);
	const people = assign(candidates, () => true);
	if (new Set(people).size < people.length)
		throw new InputError('North bank: the same person is named twice.');
	return {north: maskOf(people), torch};
}
