import type {Bank} from '../types.js';
import type {Group, Person, Puzzle} from './puzzle.js';

export type {Bank};

/** Bit i of `north` is set while person i stands on the north bank. */
export type Position = {readonly north: bigint; readonly torch: Bank};

export const OPENING: Position = {north: 0n, torch: 'south'};

export function opposite(bank: Bank): Bank {
	return bank === 'south' ? 'north' : 'south';
}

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
	// One conversion to digits is far cheaper than a BigInt shift per person.
	const bits = position.north.toString(2);
	const south: Person[] = [];
	const north: Person[] = [];
	for (const person of people) {
		const digit = bits.length - 1 - person.index;
		(digit >= 0 && bits[digit] === '1' ? north : south).push(person);
	}
	return {south, north};
}

export function afterCrossing(position: Position, group: Group): Position {
	return {north: position.north ^ maskOf(group), torch: opposite(position.torch)};
}

export function isSamePosition(one: Position, other: Position): boolean {
	return one.torch === other.torch && one.north === other.north;
}

export function isFinished(puzzle: Puzzle, position: Position): boolean {
	return position.north + 1n === 1n << BigInt(puzzle.people.length);
}
