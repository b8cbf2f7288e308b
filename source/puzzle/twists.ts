import type {Twists} from '../types.js';
import {amountFault, FINEST_SCALE} from './amounts.js';
import {InputError} from './errors.js';
import {checkHeadcount, MAX_PEOPLE} from './limits.js';
import type {Group, Person} from './person.js';
import {counted, quoted} from './text.js';

// Checks and describes twists, the optional rules that forbid some groups from crossing: a weight limit,
// rivals who will not cross together, and children who cannot cross without an adult.

const TWIST_NAMES = ['weights', 'rivals', 'children'] as const;
export type TwistName = (typeof TWIST_NAMES)[number];

/** The weight twist. Weights are held in thousandths, so that their sums are exact. */
export type Load = {
	/** Each person's weight, by the person's index. */
	readonly weights: readonly number[];
	/** The most weight that the bridge bears. */
	readonly most: number;
};

/**
 * A puzzle's twists, once checked. A twist does nothing but forbid some groups, and it forbids them in both
 * directions.
 */
export type TwistRules = {
	readonly load?: Load;
	readonly rivals: readonly (readonly [Person, Person])[];
	readonly children: Group;
};

function toThousandths(weight: number, subject: string): number {
	const fault = amountFault(weight);
	if (fault) throw new InputError(`${subject} ${fault}; it is ${weight}.`);
	return Math.round(weight * FINEST_SCALE);
}

function createLoad(people: Group, {weights, maxWeight}: Twists): Load | undefined {
	if (weights === undefined && maxWeight === undefined) return undefined;
	if (maxWeight === undefined)
		throw new InputError(
			'There are weights, but no weight limit. Add "maxWeight".',
			'As a flag, that is --max-weight.',
		);
	if (weights === undefined)
		throw new InputError(
			'A weight limit needs a weight for each person: "weights".',
			'As a flag, that is --weights.',
		);
	if (weights.length !== people.length) {
		throw new InputError(
			`The puzzle has ${counted(people.length, 'person', 'people')} but ${counted(weights.length, 'weight')}. Give one for each, in the same order.`,
		);
	}
	return {
		weights: people.map(({index}) => toThousandths(weights[index], `The weight of person ${index + 1}`)),
		most: toThousandths(maxWeight, 'The weight limit'),
	};
}

/**
 * Checks twists as they were written, and returns undefined if none is in use. Rivals and children are sorted
 * into the order of the puzzle's people, and duplicates are dropped.
 */
export function createTwists(people: Group, twists: Twists): TwistRules | undefined {
	const {apart = [], children = []} = twists;
	const load = createLoad(people, twists);
	if (!load && apart.length === 0 && children.length === 0) return undefined;
	checkHeadcount(people.length, MAX_PEOPLE.twisted, 'with twists');

	const groupOf = (ids: readonly string[]): Group => {
		const unknown = ids.find((id) => !people.some((person) => person.id === id));
		if (unknown !== undefined) throw new InputError(`Nobody in the puzzle has the id ${quoted(unknown)}.`);
		return people.filter((person) => ids.includes(person.id));
	};
	const pairs = new Map<number, [Person, Person]>();
	for (const ids of apart) {
		const [one, other] = groupOf(ids);
		if (!other || ids.length !== 2)
			throw new InputError(`Rivals are two different people, not ${quoted(ids.join('+'))}.`);
		pairs.set(one.index * people.length + other.index, [one, other]);
	}
	const rivals = [...pairs].sort(([one], [other]) => one - other).map(([, pair]) => pair);
	return {load, rivals, children: groupOf(children)};
}

/** Converts twists back to the library's public type, leaving out those that are not in use. */
export function describeTwists({load, rivals, children}: TwistRules): Twists {
	return {
		...(load && {weights: load.weights.map(toWeight), maxWeight: toWeight(load.most)}),
		...(rivals.length > 0 && {apart: rivals.map((pair) => pair.map(({id}) => id))}),
		...(children.length > 0 && {children: children.map(({id}) => id)}),
	};
}

export function toWeight(thousandths: number): number {
	return thousandths / FINEST_SCALE;
}

/** The total weight of a group, in thousandths. */
export function loadOf({weights}: Load, group: Group): number {
	return group.reduce((sum, person) => sum + weights[person.index], 0);
}

export function rivalsOf({rivals}: TwistRules, person: Person): Group {
	return rivals.flatMap(([one, other]) => (one === person ? [other] : other === person ? [one] : []));
}

/** The names of the twists in use, out of "weights", "rivals" and "children". */
export function twistNames({load, rivals, children}: TwistRules): TwistName[] {
	const present = {weights: Boolean(load), rivals: rivals.length > 0, children: children.length > 0};
	return TWIST_NAMES.filter((name) => present[name]);
}
