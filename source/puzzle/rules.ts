import {nameOf, namesOf} from './phrases.js';
import {bankOf, isFinished, maskOf, opposite, type Position} from './position.js';
import {type Group, type Puzzle, slowestOf} from './puzzle.js';
import {loadOf, toWeight} from './twists.js';

// The rules of the puzzle: which moves are legal, and why the others are not.

/** The rule that an illegal move breaks. */
export type Restriction =
	'finished' | 'nobody' | 'twice' | 'wrong-bank' | 'capacity' | 'weight' | 'rivals' | 'children';
/** An illegal move. `reason` is a sentence for the player. */
export type Refusal = {legal: false; rule: Restriction; reason: string};
/** A legal move: the position that it leads to, and how long it takes. */
export type Crossing = {legal: true; after: Position; time: number};

function refuse(rule: Restriction, reason: string): Refusal {
	return {legal: false, rule, reason};
}

/**
 * A rule that a group breaks. `reason` is a function so that the sentence is built only when it is needed,
 * since searches try many groups and never show one.
 */
export type Objection = {rule: Restriction; reason: () => string};

/**
 * Why a group may not cross together (capacity, weight, rivals or children), or undefined if it may. The
 * answer is the same in both directions and in every position.
 */
export function objectionTo({capacity, twists}: Puzzle, group: Group): Objection | undefined {
	if (group.length > capacity)
		return {rule: 'capacity', reason: () => `The bridge holds ${capacity}, not ${group.length}.`};
	if (!twists) return undefined;

	const {load, rivals, children} = twists;
	const isAlone = group.length === 1;
	if (load && loadOf(load, group) > load.most) {
		const reason = (): string =>
			`${namesOf(group)} ${isAlone ? 'weighs' : 'weigh'} ${toWeight(loadOf(load, group))}; the bridge bears ${toWeight(load.most)}.`;
		return {rule: 'weight', reason};
	}
	const pair = rivals.find(([one, other]) => group.includes(one) && group.includes(other));
	if (pair)
		return {rule: 'rivals', reason: () => `${namesOf(pair)} are rivals, and will not cross together.`};
	if (group.every((person) => children.includes(person))) {
		const reason = (): string =>
			`${namesOf(group)} ${isAlone ? 'is a child' : 'are children'}, and cannot cross without an adult.`;
		return {rule: 'children', reason};
	}
	return undefined;
}

/**
 * Makes a move, or says which rule it breaks. Every move that is played goes through here, whether a player,
 * a written plan or a heuristic chose it.
 */
export function cross(puzzle: Puzzle, position: Position, group: Group): Crossing | Refusal {
	const {torch} = position;
	if (isFinished(puzzle, position)) return refuse('finished', 'Everyone is already across.');
	if (group.length === 0) return refuse('nobody', 'The torch cannot cross alone. Pick someone to carry it.');

	const mask = maskOf(group);
	const isWithTorch = (position.north & mask) === (torch === 'north' ? mask : 0n);
	if (!isWithTorch) {
		const [stray] = group.filter((person) => bankOf(position, person) !== torch);
		return refuse(
			'wrong-bank',
			`${nameOf(stray)} is on the ${opposite(torch)} bank; the torch is on the ${torch} bank.`,
		);
	}

	const repeated = group.find((person, place) => group.indexOf(person) < place);
	if (repeated) return refuse('twice', `${nameOf(repeated)} is in the group twice.`);
	const objection = objectionTo(puzzle, group);
	if (objection) return refuse(objection.rule, objection.reason());

	return {
		legal: true,
		after: {north: position.north ^ mask, torch: opposite(torch)},
		time: slowestOf(group).time,
	};
}
