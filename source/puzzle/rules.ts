import {nameOf} from './phrases.js';
import {bankOf, isFinished, maskOf, opposite, type Position} from './position.js';
import {type Group, type Puzzle, slowestOf} from './puzzle.js';

export type Rule = 'finished' | 'nobody' | 'twice' | 'wrong-bank' | 'capacity';
export type Refusal = {legal: false; rule: Rule; reason: string};
export type Crossing = {legal: true; after: Position; time: number};

function refuse(rule: Rule, reason: string): Refusal {
	return {legal: false, rule, reason};
}

/** The rules of the puzzle. Every move, whoever makes it, goes through here. */
export function cross(puzzle: Puzzle, position: Position, group: Group): Crossing | Refusal {
	const {torch} = position;
	if (isFinished(puzzle, position)) return refuse('finished', 'Everyone is already across.');
	if (group.length === 0) return refuse('nobody', 'The torch cannot cross alone. Pick someone to carry it.');

	const mask = maskOf(group);
	if ((position.north & mask) !== (torch === 'north' ? mask : 0n)) {
		const [stray] = group.filter((person) => bankOf(position, person) !== torch);
		return refuse(
			'wrong-bank',
			`${nameOf(stray)} is on the ${opposite(torch)} bank; the torch is on the ${torch} bank.`,
		);
	}

	const repeated = group.find((person, place) => group.indexOf(person) < place);
	if (repeated) return refuse('twice', `${nameOf(repeated)} is in the group twice.`);
	if (group.length > puzzle.capacity) {
		return refuse('capacity', `The bridge holds ${puzzle.capacity}, not ${group.length}.`);
	}

	return {
		legal: true,
		after: {north: position.north ^ mask, torch: opposite(torch)},
		time: slowestOf(group).time,
	};
}
