import type {Twists, Unit} from '../types.js';
import {amountFault, fitsScale} from './amounts.js';
import {InputError} from './errors.js';
import {checkHeadcount, MAX_EXACT_TICKS} from './limits.js';
import type {Group, Person} from './person.js';
import {cleanName} from './text.js';
import {createTwists, describeTwists, type TwistRules} from './twists.js';

export type {Group, Person};

/** A puzzle that has been checked. Its times are in ticks. */
export type Puzzle = {
	/** Everyone, in the order given. */
	readonly people: Group;
	/** The same people, fastest first. People with equal times stay in the order given. */
	readonly byPace: Group;
	/** The most people that the bridge holds at once. */
	readonly capacity: number;
	/** 1, 10, 100 or 1000: the smallest that makes every time, and the torch limit, a whole number. */
	readonly ticksPerUnit: number;
	/** How long the torch burns, in ticks. */
	readonly limit?: number;
	/** What the times are counted in, unless that is minutes. It is only a label. */
	readonly unit?: Unit;
	/** A plain puzzle has none. */
	readonly twists?: TwistRules;
};

/** A puzzle as someone wrote it: its times are not in ticks, and it has not been checked yet. */
export type PuzzleDraft = {
	times: readonly number[];
	names?: readonly (string | undefined)[];
	capacity?: number;
	/** How long the torch burns. */
	limit?: number;
	unit?: Unit;
	/** These must refer to people by id, not by name. */
	twists?: Twists;
};

export const DEFAULT_CAPACITY = 2;
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The id of the person at an index: A, B, … Z, AA, AB, … */
export function idAt(index: number): string {
	const letter = LETTERS[index % 26];
	return index < 26 ? letter : idAt(Math.floor(index / 26) - 1) + letter;
}

/**
 * Checks a time, and returns `scale` raised by as many powers of ten as make that time a whole number of
 * ticks. Without `personIndex`, the time is the torch limit.
 */
function scaleFor(time: number, scale: number, personIndex?: number): number {
	const fault = amountFault(time);
	if (fault) {
		const subject = personIndex === undefined ? 'The torch limit' : `The time of person ${personIndex + 1}`;
		throw new InputError(`${subject} ${fault}; it is ${time}.`);
	}
	let needed = scale;
	while (!fitsScale(time, needed)) needed *= 10;
	return needed;
}

export function createPuzzle({
	times,
	names,
	capacity = DEFAULT_CAPACITY,
	limit,
	unit,
	twists,
}: PuzzleDraft): Puzzle {
	if (times.length === 0) throw new InputError('The puzzle has no people. Give at least one time.');
	checkHeadcount(times.length);
	if (!Number.isSafeInteger(capacity) || capacity < 2) {
		throw new InputError(`The capacity must be a whole number, 2 or more; it is ${capacity}.`);
	}

	let scale = limit === undefined ? 1 : scaleFor(limit, 1);
	let sum = 0;
	for (let index = 0; index < times.length; index++) {
		const time = times[index];
		scale = scaleFor(time, scale, index);
		sum += time;
	}

	const people = times.map((time, index): Person => {
		const id = idAt(index);
		const name = names?.[index];
		return {index, id, name: (name && cleanName(name)) || id, time: Math.round(time * scale)};
	});
	const byPace = people.toSorted((one, other) => one.time - other.time);
	// From any position, the fastest person could walk the others over one at a time. That takes no longer
	// than this, so without twists the optimum cannot be larger.
	const escortBound = sum * scale + people.length * byPace[0].time + byPace[people.length - 1].time;
	if (escortBound >= MAX_EXACT_TICKS) {
		throw new InputError(
			'The total could pass the limit of 15 digits and would not be exact. Use smaller times or fewer decimals.',
		);
	}
	return {
		people,
		byPace,
		capacity,
		ticksPerUnit: scale,
		limit: limit && Math.round(limit * scale),
		unit: unit === 'minutes' ? undefined : unit,
		twists: twists && createTwists(people, twists),
	};
}

export function withoutTwists(puzzle: Puzzle): Puzzle {
	return {...puzzle, twists: undefined};
}

export function fromTicks(puzzle: Puzzle, ticks: number): number {
	return ticks / puzzle.ticksPerUnit;
}

export function toDraft(puzzle: Puzzle): PuzzleDraft {
	return {
		times: puzzle.people.map((person) => fromTicks(puzzle, person.time)),
		names: puzzle.people.map((person) => person.name),
		capacity: puzzle.capacity,
		limit: puzzle.limit && fromTicks(puzzle, puzzle.limit),
		unit: puzzle.unit,
		twists: puzzle.twists && describeTwists(puzzle.twists),
	};
}

export function slowestOf(group: Group): Person {
	return group.reduce((slowest, person) => (person.time > slowest.time ? person : slowest));
}

export function inGivenOrder(group: Group): Group {
	return group.toSorted((one, other) => one.index - other.index);
}
