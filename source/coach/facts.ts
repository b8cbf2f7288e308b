import {nameOf} from '../puzzle/phrases.js';
import {type Group, inGivenOrder, type Puzzle} from '../puzzle/puzzle.js';
import type {Run} from '../puzzle/run.js';
import {listed} from '../puzzle/text.js';
import type {BestPlans, Trip} from '../solver/index.js';

// A "fact" is a simple statement about a plan, such as "Ben never walks back". This file lists the kinds of
// fact, and tests them against one run or against all the best plans.

export const FACT_KINDS = ['together', 'apart', 'walks-back', 'stays', 'alone'] as const;
export type FactKind = (typeof FACT_KINDS)[number];

/** Something that one or two people do, or never do, in a plan. Only `together` may name more than two. */
export type Fact = {kind: FactKind; people: Group};

export type TripTest = (trip: Trip) => boolean;

/** Matches a trip north that includes all of these people. */
export function crossing(people: Group): TripTest {
	return ({group, from}) => from === 'south' && people.every((person) => group.includes(person));
}

export function crossingAlone(people: Group): TripTest {
	return (trip) => trip.group.length === 1 && crossing(people)(trip);
}

/** Matches a walk back that includes any of these people. */
export function walkingBack(people: Group): TripTest {
	return ({group, from}) => from === 'north' && people.some((person) => group.includes(person));
}

/** Whether every best plan has a trip that passes the test. */
export function always(plans: BestPlans, test: TripTest): boolean {
	return plans.count(test).fewest > 0;
}

/** Whether no best plan has a trip that passes the test. */
export function never(plans: BestPlans, test: TripTest): boolean {
	return plans.count(test).most === 0;
}

/** What one kind of fact says. */
type Meaning = {
	/** How many people it is about. */
	size: 1 | 2;
	/** Makes the test for the trips that it is about. */
	trip: (people: Group) => TripTest;
	/** True if it says that such a trip happens, and false if it says that none does. */
	happens: boolean;
	/** The end of its sentence, after the names. */
	words: string;
};

const MEANINGS: Record<FactKind, Meaning> = {
	together: {size: 2, trip: crossing, happens: true, words: 'cross north together'},
	apart: {size: 2, trip: crossing, happens: false, words: 'never cross north together'},
	'walks-back': {size: 1, trip: walkingBack, happens: true, words: 'walks back at least once'},
	stays: {size: 1, trip: walkingBack, happens: false, words: 'never walks back'},
	alone: {size: 1, trip: crossingAlone, happens: true, words: 'crosses north alone'},
};

/** Whether a fact names the right number of people for its kind, and nobody twice. */
export function isWellFormed({kind, people}: Fact): boolean {
	const isLarger = kind === 'together' && people.length > 2;
	return new Set(people).size === people.length && (isLarger || people.length === MEANINGS[kind].size);
}

/** Every fact that could be stated about one or two of the puzzle's people, whether or not it is true. */
export function everyFact({people}: Puzzle): Fact[] {
	const singles = people.map((person) => [person]);
	const pairs = people.flatMap((one, place) => people.slice(place + 1).map((other) => [one, other]));
	return FACT_KINDS.flatMap((kind) =>
		(MEANINGS[kind].size === 1 ? singles : pairs).map((people) => ({kind, people})),
	);
}

export function holdsIn({steps}: Run, {kind, people}: Fact): boolean {
	const {trip, happens} = MEANINGS[kind];
	const test = trip(people);
	return steps.some(({group, before}) => test({group, from: before.torch})) === happens;
}

export function holdsInAll(plans: BestPlans, {kind, people}: Fact): boolean {
	const {trip, happens} = MEANINGS[kind];
	return (happens ? always : never)(plans, trip(people));
}

/**
 * Whether `known` already says all that `fact` does. "A and B cross together" follows from "A, B and C cross
 * together".
 */
export function followsFrom(fact: Fact, known: Fact): boolean {
	return fact.kind === known.kind && fact.people.every((person) => known.people.includes(person));
}

/** A fact as a sentence, such as "Cleo and Dev cross north together." */
export function describeFact({kind, people}: Fact): string {
	return `${listed(inGivenOrder(people).map(nameOf))} ${MEANINGS[kind].words}.`;
}
