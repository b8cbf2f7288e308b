import type {Bank} from '../../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../../puzzle/puzzle.js';
import {objectionTo} from '../../puzzle/rules.js';
import type {BestPlans, Span} from '../../solver/index.js';
import type {Cause, ForbiddenPairs} from '../claims.js';
import {always, crossing, type TripTest} from '../facts.js';
import type {Ledger} from '../ledger.js';
import type {Move} from '../time-lost.js';

// What the finders in this folder share. A finder looks at a move that lost time, and checks for one
// particular reason, called a "cause". claims.ts says what each cause means.
//
// Below, "the best plans" start from the position before the move. "Now" refers to the plans that start with
// the mistaken move, and then finish as fast as possible.

/** All the best plans from the position before a move, and all those from the position after it. */
export type Plans = {before: BestPlans; after: BestPlans};

/** A move that lost time, with what the finders need to know about it. */
export type Mistake = Move & {
	puzzle: Puzzle;
	/** The time lost, in ticks. */
	lost: number;
	/** The best move that the player will be shown. A cause must argue for this move and no other. */
	best: Group;
	/** The fastest finish that the player will be shown. It starts with the mistake. */
	playedPlan: readonly Group[];
	/** The best plan that the player will be shown. It starts with `best`. */
	bestPlan: readonly Group[];
	/** The crossings in which the fastest finish after the mistake differs from `bestPlan`. */
	ledger: Ledger;
	/** Who is on each bank after the move, fastest first. */
	banks: Record<Bank, Group>;
	/** Absent if the puzzle is too large to search in full. */
	plans?: Plans;
};

/** Returns its cause if that is true of the mistake and false of the better move, and otherwise undefined. */
export type Finder = (mistake: Mistake) => Cause | undefined;

/** Who is in the mistaken group but not in the better one (`dropped`), and the other way round (`added`). */
export function changeToBest({group, best}: Mistake): {dropped: Group; added: Group} {
	return {
		dropped: group.filter((person) => !best.includes(person)),
		added: best.filter((person) => !group.includes(person)),
	};
}

/**
 * Takes the crossings from the given bank that the mistake adds to the plan, and returns the slowest person in
 * each. A cause may blame only these people, so that it agrees with the crossings that the player is shown.
 */
export function blamed({ledger}: Mistake, from: Bank): Group {
	return [...new Set(ledger.played.filter((crossing) => crossing.from === from).map(({pacer}) => pacer))];
}

/**
 * The fewest and most trips that pass the test: in the best plans (`best`), and after the mistake (`now`). If
 * the plans are not known, the ranges are so wide that nothing can be concluded from them.
 */
export function contrast({group, before, plans}: Mistake, test: TripTest): {best: Span; now: Span} {
	const unknown = {fewest: 0, most: Number.POSITIVE_INFINITY};
	const inMove = Number(test({group, from: before.torch}));
	const after = plans?.after.count(test) ?? unknown;
	return {
		best: plans?.before.count(test) ?? unknown,
		now: {fewest: inMove + after.fewest, most: inMove + after.most},
	};
}

/** Whether every best plan is known to have a trip that passes the test. */
export function isAlwaysBest({plans}: Mistake, test: TripTest): boolean {
	return plans !== undefined && always(plans.before, test);
}

/** Whether such a trip is now sure to happen, although no best plan has one. */
export function isNew(mistake: Mistake, test: TripTest): boolean {
	const {best, now} = contrast(mistake, test);
	return best.most === 0 && now.fewest > 0;
}

/** Whether such trips are now sure to happen more often than in any best plan. */
export function isMore(mistake: Mistake, test: TripTest): boolean {
	const {best, now} = contrast(mistake, test);
	return now.fewest > best.most;
}

/** Whether such a trip now never happens, although every best plan has one. */
export function isRuledOut(mistake: Mistake, test: TripTest): boolean {
	const {best, now} = contrast(mistake, test);
	return best.fewest > 0 && now.most === 0;
}

/** Whether the better move sends these people together, or else no best move does. */
export function sendsNowIfItCan({best, before, plans}: Mistake, people: Group): boolean {
	const sendsThem = (group: Group): boolean => crossing(people)({group, from: before.torch});
	return sendsThem(best) || !plans?.before.openings.some(sendsThem);
}

/** Matches a trip north that includes this person and nobody slower. */
export function settingThePace(person: Person): TripTest {
	return ({group, from}) =>
		from === 'south' && group.includes(person) && slowestOf(group).time === person.time;
}

export function fastestAdultNorth({puzzle, banks}: Mistake): Person | undefined {
	return banks.north.find((person) => !puzzle.twists?.children.includes(person));
}

const TWISTS = ['weight', 'rivals', 'children'] as const;

/** The members of `others` with whom a twist forbids `person` to cross, or undefined if there are none. */
export function forbiddenWith(puzzle: Puzzle, person: Person, others: Group): ForbiddenPairs | undefined {
	const forbidden = others.flatMap((other) => {
		const rule = other !== person && objectionTo(puzzle, [person, other])?.rule;
		const twist = TWISTS.find((twist) => twist === rule);
		return twist ? {other, twist} : [];
	});
	return forbidden.length > 0 ? {person, from: forbidden} : undefined;
}

/** Like `forbiddenWith`, but undefined unless `person` is forbidden to cross with every one of the others. */
export function forbiddenWithAll(puzzle: Puzzle, person: Person, others: Group): ForbiddenPairs | undefined {
	const forbidden = forbiddenWith(puzzle, person, others);
	return forbidden?.from.length === others.filter((other) => other !== person).length ? forbidden : undefined;
}

/** Calls `causeOf` on each item in turn, and returns the first cause that it gives. */
export function firstCause<Item>(
	items: readonly Item[],
	causeOf: (item: Item) => Cause | false | undefined,
): Cause | undefined {
	for (const item of items) {
		const cause = causeOf(item);
		if (cause) return cause;
	}
	return undefined;
}
