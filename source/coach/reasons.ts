import {type Bank, banksOf} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import {bestFinish, bestPlans} from '../solver/index.js';
import type {Idea} from './claims.js';
import {type Finder, firstIdea, type Mistake} from './ideas/mistake.js';
import {
	costlyFerry,
	costlyGuide,
	freePlace,
	freeRide,
	noReturner,
	nowSetsPace,
	nowWalksBack,
	slowApart,
	slowGuide,
	straightBack,
} from './ideas/plain.js';
import {cannotFetch, groupReturn, neededBack, slowReturn} from './ideas/returns.js';
import {idleGuide, leftAlone, mustFetch, partnerGone, tooEarly} from './ideas/twisted.js';
import {type Ledger, ledgerOf} from './ledger.js';
import {KIND_OF, type MistakeKind} from './mistake-kinds.js';
import {lossOf, type Move} from './time-lost.js';
import {describeIdea} from './wording.js';

// Explains why a move lost time, by trying the "finders" in ideas/ one after another. Each finder looks for
// one particular reason, called an "idea".

/** What was wrong with a move. */
export type Diagnosis = {
	kind: MistakeKind;
	/** The reason that the move lost time, as data. Absent if none of the coach's reasons fits. */
	claim?: Idea;
	/** The same reason as a sentence. */
	idea?: string;
	/**
	 * The crossings that differ from the best plan's. They account for all the time lost, with or without a
	 * claim.
	 */
	ledger: Ledger;
	/** The time lost, in ticks (the puzzle's smallest unit of time). */
	lost: number;
	/** A best move from the same position. */
	best: Group;
};

/**
 * Combines finders into one that runs only on puzzles with twists. Looking for a twist to blame tries every
 * pair of people, which would be slow and pointless on a large puzzle that has none.
 */
function underTwists(...finders: Finder[]): Finder {
	return (mistake) => mistake.puzzle.twists && firstIdea(finders, (find) => find(mistake));
}

/**
 * The finders to try, by the bank that the move starts from. The first reason that holds is the one given, so
 * the surest causes come first. The number passed to `freePlace` and `noReturner` is the fraction of the loss
 * that they must explain: each is tried early for at least half, and again later for any amount.
 */
const FINDERS: Record<Bank, Finder[]> = {
	north: [
		underTwists(cannotFetch, neededBack),
		groupReturn,
		slowReturn,
		underTwists(mustFetch),
		nowWalksBack,
	],
	south: [
		freePlace(0.5),
		straightBack,
		costlyFerry,
		slowGuide,
		underTwists(idleGuide, tooEarly),
		noReturner(0.5),
		underTwists(leftAlone, partnerGone, mustFetch),
		slowApart,
		costlyGuide,
		nowSetsPace,
		freeRide,
		noReturner(0),
		nowWalksBack,
		freePlace(0),
	],
};

/** Why a move lost time, or undefined if it lost none. */
export function diagnose(puzzle: Puzzle, move: Move): Diagnosis | undefined {
	const ends = [move.before, move.after];
	const [before, after] = ends.map((position) => bestFinish(puzzle, position));
	const lost = lossOf(move.time, before.cost, after.cost);
	if (lost === 0) return undefined;
	const bestPlan = before.moves();
	const [best] = bestPlan;
	const ledger = ledgerOf(move.before.torch, [move.group, ...after.moves()], bestPlan);
	const [plansBefore, plansAfter] = ends.map((position) => bestPlans(puzzle, position));
	const mistake: Mistake = {
		...move,
		puzzle,
		lost,
		ledger,
		best,
		banks: banksOf(puzzle.byPace, move.after),
		plans: plansBefore && plansAfter && {before: plansBefore, after: plansAfter},
	};
	const claim = firstIdea(FINDERS[move.before.torch], (find) => find(mistake));
	if (!claim) return {kind: 'other', ledger, lost, best};
	return {kind: KIND_OF[claim.claim], claim, idea: describeIdea(puzzle, claim), ledger, lost, best};
}
