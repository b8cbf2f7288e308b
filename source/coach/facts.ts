import {nameOf} from '../puzzle/phrases.js';
import {type Group, inGivenOrder, type Puzzle} from '../puzzle/puzzle.js';
import type {Run} from '../puzzle/run.js';
import {listed} from '../puzzle/text.js';
import type {BestPlans, Trip} from '../solver/index.js';

export const FACT_KINDS = ['together', 'apart', 'walks-back', 'stays', 'alone'] as const;
export type FactKind = (typeof FACT_KINDS)[number];

/** Something that a plan does or never does, about one person or two. Only `together` may name more. */
export type Fact = {kind: FactKind; people: Group};

export type TripTest = (trip: Trip) => boolean;

export function crossing(people: Group): TripTest {
	return ({group, from}) => from === 'south' && people.every((person) => group.includes(person));
}

export function crossingAlone(people: Group): TripTest {
	return (trip) => trip.group.length === 1 && crossing(people)(trip);
}

/** A walk back by any of these people. */
export function walkingBack(people: Group): TripTest {
	return ({group, from}) => from === 'north' && people.some((person) => group.includes(person));
}

export function always(plans: BestPlans, test: TripTest): boolean {
	return plans.count(test).fewest > 0;
}

export function never(plans: BestPlans, test: TripTest): boolean {
	return plans.count(test).most === 0;
}

type Meaning = {size: 1 | 2; trip: (people: Group) => TripTest; happens: boolean; words: string};

const MEANINGS: Record<FactKind, Meaning> = {
	together: {size: 2, trip: crossing, happens: true, words: 'cross north together'},
	apart: {size: 2, trip: crossing, happens: false, words: 'never cross north together'},
	'walks-back': {size: 1, trip: walkingBack, happens: true, words: 'walks back at least once'},
	stays: {size: 1, trip: walkingBack, happens: false, words: 'never walks back'},
	alone: {size: 1, trip: crossingAlone, happens: true, words: 'crosses north alone'},
};

export function isWellFormed({kind, people}: Fact): boolean {
	const isLarger = kind === 'together' && people.length > 2;
	return new Set(people).size === people.length && (isLarger || people.length === MEANINGS[kind].size);
}

/** Every fact that could be stated about one person or two, true or not. */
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

export function followsFrom(fact: Fact, known: Fact): boolean {
	return fact.kind === known.kind && fact.people.every((person) => known.people.includes(person));
}

/** "Cleo and Dev cross north together." */
export function describeFact({kind, people}: Fact): string {
	return `${listed(inGivenOrder(people).map(nameOf))} ${MEANINGS[kind].words}.`;
}
