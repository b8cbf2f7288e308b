import {legalGroups} from '../puzzle/groups.js';
import {describeMove, idsOf} from '../puzzle/phrases.js';
import {banksOf, type Position} from '../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {type BestPlans, bestFinish, bestPlans} from '../solver/index.js';
import type {Nudge} from './claims.js';
import {walkingBack} from './facts.js';
import {describeNudge} from './wording.js';

// Help with the next move, in two stages: first a "nudge", which hints at the best move, and
// then the move itself. A "guide" is someone who crosses north and later walks back.

export type Tip = {
	/** What the nudge says, as data. */
	claims: Nudge[];
	/** The nudge in words. */
	nudge: string;
	/** Whether the nudge tells the player anything that the rules do not. If not, it does not count as help. */
	isHelp: boolean;
	/** A best move in words, such as "Ada and Ben cross north (A+B)." */
	move: string;
};

function countOf(guides: number): 'none' | 'one' | 'several' {
	return guides > 1 ? 'several' : guides === 1 ? 'one' : 'none';
}

/** How many people in a plan's first move walk back later. The plan must start with a trip north. */
function guidesIn(plan: readonly Group[]): number {
	const returners = new Set(plan.filter((_, place) => place % 2 === 1).flat());
	return plan[0].filter((person) => returners.has(person)).length;
}

/** Says whether the best walks back are also the quickest ones. */
function returnNudge(legal: readonly Group[], {openings}: BestPlans): Nudge {
	const quickest = legal.reduce(
		(least, group) => Math.min(least, slowestOf(group).time),
		Number.POSITIVE_INFINITY,
	);
	const quick = openings.filter((group) => slowestOf(group).time === quickest).length;
	return {
		claim: 'quickest-return',
		among: quick === openings.length ? 'all' : quick === 0 ? 'none' : 'not-all',
	};
}

/** Says how many guides the first move of `plan` has, if every best plan agrees. */
function guideNudge({people}: Puzzle, plans: BestPlans, plan: readonly Group[]): Nudge[] {
	const count = countOf(guidesIn(plan));
	const walks = people.map((person) => plans.count(walkingBack([person])).byOpening);
	const isSure = plans.openings.every((group, opening) => {
		const alwaysWalkBack = group.filter(({index}) => walks[index][opening].fewest > 0);
		const mayWalkBack = group.filter(({index}) => walks[index][opening].most > 0);
		return countOf(alwaysWalkBack.length) === count && countOf(mayWalkBack.length) === count;
	});
	return isSure ? [{claim: 'guides', count, scope: 'every'}] : [];
}

/**
 * Names the person in `move` who tells the player most: the one with the greatest share of best moves among the
 * legal moves that include them, or the slowest of such people. The move's fastest is too easily guessed.
 */
function personNudge({byPace}: Puzzle, move: Group, legal: readonly Group[], {openings}: BestPlans): Nudge {
	const movesWith = (groups: readonly Group[], person: Person): number =>
		groups.filter((group) => group.includes(person)).length;
	const inMove = byPace.filter((person) => move.includes(person));
	const candidates = inMove.length > 1 ? inMove.slice(1) : inMove;
	const shares = candidates.map((person) => movesWith(openings, person) / movesWith(legal, person));
	const person = candidates[shares.lastIndexOf(Math.max(...shares))];
	return {claim: 'sends', person, isInEvery: movesWith(openings, person) === openings.length};
}

function nudgesAt(puzzle: Puzzle, position: Position, plan: readonly Group[]): Nudge[] {
	const plans = bestPlans(puzzle, position);
	const isBack = position.torch === 'north';
	// The puzzle has no twists and is too large to search in full, so only the solver's one best plan is known.
	// That is enough for 'last-trip', since docs/internals/proof.md shows that everyone should cross at once if
	// they fit.
	if (!plans) {
		if (isBack) return [{claim: 'quickest-return', among: 'some'}];
		return [
			plan.length === 1
				? {claim: 'last-trip'}
				: {claim: 'guides', count: countOf(guidesIn(plan)), scope: 'some'},
		];
	}

	const legal = legalGroups(puzzle, position);
	if (legal.length === 1) return [{claim: 'forced'}];
	if (isBack) return [returnNudge(legal, plans)];
	if (plans.count(() => true).most === 1) return [{claim: 'last-trip'}];
	if (legal.every((group) => group.length === 1)) return [{claim: 'no-company'}];
	if (plans.openings.every((group) => group.length === 1)) return [{claim: 'go-alone'}];
	const places = Math.min(puzzle.capacity, banksOf(puzzle.people, position).south.length);
	const leavesRoom = plans.openings.every((group) => group.length < places);
	const nudges = [
		...guideNudge(puzzle, plans, plan),
		...(leavesRoom ? [{claim: 'leave-room'} as const] : []),
	];
	return nudges.length > 0 ? nudges : [personNudge(puzzle, plan[0], legal, plans)];
}

export function tipFor(puzzle: Puzzle, position: Position): Tip {
	const plan = bestFinish(puzzle, position).moves();
	const claims = nudgesAt(puzzle, position, plan);
	return {
		claims,
		nudge: claims.map(describeNudge).join(' '),
		isHelp: claims.some(({claim}) => claim !== 'forced' && claim !== 'no-company'),
		move: `${describeMove(plan[0], position.torch)} (${idsOf(plan[0])}).`,
	};
}
