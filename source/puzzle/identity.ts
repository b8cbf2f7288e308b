import {bankOf, type Position} from './position.js';
import {type Group, type Person, type Puzzle, toMinutes} from './puzzle.js';
import {rivalsOf} from './twists.js';

/** A puzzle with its start. Games and runs are both. */
export type Setup = {puzzle: Puzzle; start: Position};

/** `key` is the same for the same puzzle, whatever its names, torch and order. `people` is in the key's order. */
export type Identity = {key: string; people: Group};

function traitsOf({puzzle, start}: Setup, person: Person): string {
	const {twists} = puzzle;
	const weight = twists?.load ? `w${twists.load.weights[person.index]}` : '';
	const child = twists?.children.includes(person) ? 'c' : '';
	const north = bankOf(start, person) === 'north' ? 'n' : '';
	return `${toMinutes(puzzle, person.time)}${weight}${child}${north}`;
}

export function identityOf(setup: Setup): Identity {
	const {puzzle, start} = setup;
	const {twists} = puzzle;
	const traits = puzzle.people.map((person) => traitsOf(setup, person));
	// People who are otherwise alike are told apart by their rivals.
	const sortKeys = puzzle.people.map((person) => {
		if (!twists) return traits[person.index];
		const rivalTraits = rivalsOf(twists, person).map(({index}) => traits[index]);
		return `${traits[person.index]} ${rivalTraits.sort()}`;
	});
	const bySortKey = (one: Person, other: Person): number =>
		Number(sortKeys[one.index] > sortKeys[other.index]) - Number(sortKeys[one.index] < sortKeys[other.index]);
	const people = puzzle.byPace.toSorted((one, other) => one.time - other.time || bySortKey(one, other));
	const rivals = (twists?.rivals ?? []).map((pair) =>
		pair
			.map((person) => people.indexOf(person))
			.sort()
			.join('-'),
	);
	const parts = [
		people.map(({index}) => traits[index]).join(' '),
		puzzle.capacity,
		start.torch,
		twists?.load?.most,
		rivals.sort().join(' '),
	];
	return {key: parts.join('/'), people};
}
