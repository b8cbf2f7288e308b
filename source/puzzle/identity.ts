import {bankOf, type Position} from './position.js';
import {fromTicks, type Group, type Person, type Puzzle} from './puzzle.js';
import {rivalsOf} from './twists.js';

// Recognises the same puzzle when it is written differently, so that runs and help can be matched to it.

/** A puzzle and the position that it starts from. Both a Game and a Run fit this type. */
export type Setup = {puzzle: Puzzle; start: Position};

export type Identity = {
	/**
	 * A string made from the times, capacity, twists and start. It ignores the names, how long the torch
	 * burns and the order in which people are listed. One exception: if people are alike and have rivals who
	 * are alike too, the order can still change the key.
	 */
	key: string;
	/** The people, in the order in which the key lists them. */
	people: Group;
};

/** A person's part of the key: "5w60000cn" takes 5 minutes, weighs 60, is a child and starts north. */
function traitsOf({puzzle, start}: Setup, person: Person): string {
	const {twists} = puzzle;
	const weight = twists?.load ? `w${twists.load.weights[person.index]}` : '';
	const child = twists?.children.includes(person) ? 'c' : '';
	const north = bankOf(start, person) === 'north' ? 'n' : '';
	return `${fromTicks(puzzle, person.time)}${weight}${child}${north}`;
}

export function identityOf(setup: Setup): Identity {
	const {puzzle, start} = setup;
	const {twists} = puzzle;
	const traits = puzzle.people.map((person) => traitsOf(setup, person));
	// People with equal times are sorted by their traits, and then by the traits of their rivals.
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
