import type {Bank} from '../types.js';
import type {Group, Person, Puzzle} from './puzzle.js';

export type {Bank};

/** Where the people and the torch are. Everyone has to get from the south bank to the north bank. */
export type Position = {
	/** A bit mask: bit i is set if the person with index i is on the north bank. */
	readonly north: bigint;
	readonly torch: Bank;
};

/** The usual start, with everyone and the torch on the south bank. */
export const OPENING: Position = {north: 0n, torch: 'south'};

export function opposite(bank: Bank): Bank {
	return bank === 'south' ? 'north' : 'south';
}

/** A group as a bit mask, with the same bits as `Position.north`. */
export function maskOf(group: Group): bigint {
	let mask = 0n;
	for (const person of group) mask |= 1n << BigInt(person.index);
	return mask;
}

export function bankOf(position: Position, person: Person): Bank {
	return (position.north >> BigInt(person.index)) & 1n ? 'north' : 'south';
}

/** Splits people by bank, keeping their order. */
export function banksOf(people: Group, position: Position): Record<Bank, Person[]> {
	if (position.north === 0n) return {south: [...people], north: []};
	// Converting the mask to binary digits once is much faster than shifting a BigInt for each person.
	const bits = position.north.toString(2);
	const south: Person[] = [];
	const north: Person[] = [];
	for (const person of people) {
		const digit = bits.length - 1 - person.index;
		(digit >= 0 && bits[digit] === '1' ? north : south).push(person);
	}
	return {south, north};
}

/** The position after a group crosses. It does not check that the move is legal; `cross` in rules.ts does. */
export function afterCrossing(position: Position, group: Group): Position {
	return {north: position.north ^ maskOf(group), torch: opposite(position.torch)};
}

export function isSamePosition(one: Position, other: Position): boolean {
	return one.torch === other.torch && one.north === other.north;
}

export function isFinished(puzzle: Puzzle, position: Position): boolean {
	return position.north + 1n === 1n << BigInt(puzzle.people.length);
}
