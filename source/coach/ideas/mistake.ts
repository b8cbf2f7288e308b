import type {Bank} from '../../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../../puzzle/puzzle.js';
import {cross, objectionTo} from '../../puzzle/rules.js';
import type {BestPlans, Span} from '../../solver/index.js';
import type {ForbiddenPairs, Idea} from '../claims.js';
import {always, type TripTest} from '../facts.js';
import type {Ledger} from '../ledger.js';
import {type Move, timeLost} from '../time-lost.js';

/** Every best plan from before a move, and every best finish after it. */
export type Plans = {before: BestPlans; after: BestPlans};

/** A costly move. `best` is one best move in its place, and `banks` is who stands where after it, fastest first. */
export type Mistake = Move & {
	puzzle: Puzzle;
	lost: number;
	ledger: Ledger;
	best: Group;
	banks: Record<Bank, Group>;
	/** Absent from a puzzle too large for a table. */
	plans?: Plans;
};

/** Gives an idea only where it is true. */
export type Finder = (mistake: Mistake) => Idea | undefined;

/** How much less another group would have lost. */
export function savedBy({puzzle, before, lost}: Mistake, group: Group): number {
	const crossing = cross(puzzle, before, group);
	return crossing.legal ? lost - timeLost(puzzle, {...crossing, before, group}) : 0;
}

/** Those whose crossings from a bank the ledger shows as a cost, slowest first. No idea may blame any other. */
export function blamed({ledger}: Mistake, from: Bank): Group {
	return [...new Set(ledger.played.filter((crossing) => crossing.from === from).map(({pacer}) => pacer))];
}

/** How often something happens in the best plans, and how often now: in the move and the best finishes after it. */
export function contrast({group, before, plans}: Mistake, test: TripTest): {best: Span; now: Span} {
	const unknown = {fewest: 0, most: Number.POSITIVE_INFINITY};
	const inMove = Number(test({group, from: before.torch}));
	const after = plans?.after.count(test) ?? unknown;
	return {
		best: plans?.before.count(test) ?? unknown,
		now: {fewest: inMove + after.fewest, most: inMove + after.most},
	};
}

export function isAlwaysBest({plans}: Mistake, test: TripTest): boolean {
	return plans !== undefined && always(plans.before, test);
}

/** Whether something now happens, which no best plan does. */
export function isNew(mistake: Mistake, test: TripTest): boolean {
	const {best, now} = contrast(mistake, test);
	return best.most === 0 && now.fewest > 0;
}

/** Whether something now happens more often than in any best plan. */
export function isMore(mistake: Mistake, test: TripTest): boolean {
	const {best, now} = contrast(mistake, test);
	return now.fewest > best.most;
}

/** Whether something that every best plan does now never happens. */
export function isLost(mistake: Mistake, test: TripTest): boolean {
	const {best, now} = contrast(mistake, test);
	return best.fewest > 0 && now.most === 0;
}

export function settingThePace(person: Person): TripTest {
	return ({group, from}) =>
		from === 'south' && group.includes(person) && slowestOf(group).time === person.time;
}

export function fastestAdultNorth({puzzle, banks}: Mistake): Person | undefined {
	return banks.north.find((person) => !puzzle.twists?.children.includes(person));
}

const TWISTS = ['weight', 'rivals', 'children'] as const;

/** Which of `others` a twist keeps a person from. Nothing, if there are none. */
export function forbiddenWith(puzzle: Puzzle, person: Person, others: Group): ForbiddenPairs | undefined {
	const forbidden = others.flatMap((other) => {
		const rule = other !== person && objectionTo(puzzle, [person, other])?.rule;
		const twist = TWISTS.find((twist) => twist === rule);
		return twist ? {other, twist} : [];
	});
	return forbidden.length > 0 ? {person, from: forbidden} : undefined;
}

export function forbiddenWithAll(puzzle: Puzzle, person: Person, others: Group): ForbiddenPairs | undefined {
	const forbidden = forbiddenWith(puzzle, person, others);
	return forbidden?.from.length === others.filter((other) => other !== person).length ? forbidden : undefined;
}

/** The first idea that any of the items gives. */
export function firstIdea<Item>(
	items: readonly Item[],
	ideaOf: (item: Item) => Idea | false | undefined,
): Idea | undefined {
	for (const item of items) {
		const idea = ideaOf(item);
		if (idea) return idea;
	}
	return undefined;
}
