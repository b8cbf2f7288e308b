import {banksOf, type Position} from '../puzzle/position.js';
import {fromTicks, type Group, type Puzzle} from '../puzzle/puzzle.js';
import {cross} from '../puzzle/rules.js';
import {describeTwists} from '../puzzle/twists.js';
import type {HeuristicView} from '../types.js';

// Converts between the game's own data and what a heuristic works with: the view that it is given, and the
// list of people that it returns.

/**
 * Looks up the people in a heuristic's list, whose entries may be people or ids. Only ids are read, so a
 * heuristic cannot change anyone's time. `stranger` is the first id that matches nobody.
 */
export function peopleIn({people}: Puzzle, entries: readonly unknown[]): {group: Group; stranger?: string} {
	const ids = [...entries].map((entry) => String(Object(entry).id ?? entry));
	const found = ids.map((id) => people.find((person) => person.id === id));
	return {
		group: found.filter((person) => person !== undefined),
		stranger: ids.find((_, place) => !found[place]),
	};
}

/** What a heuristic is shown of a position. Each bank is sorted fastest first, and times are in minutes. */
export function viewOf(puzzle: Puzzle, position: Position): HeuristicView {
	const {south, north} = banksOf(puzzle.byPace, position);
	const seen = (bank: Group) => bank.map(({id, name, time}) => ({id, name, time: fromTicks(puzzle, time)}));
	const view: HeuristicView = {
		south: seen(south),
		north: seen(north),
		torch: position.torch,
		capacity: puzzle.capacity,
		canCross(entries) {
			const {group, stranger} = peopleIn(puzzle, entries);
			return stranger === undefined && cross(puzzle, position, group).legal;
		},
	};
	if (puzzle.twists) view.twists = describeTwists(puzzle.twists);
	return view;
}
