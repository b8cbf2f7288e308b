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
import {wordIdea} from './wording.js';

/** `idea` words `claim`, on what went wrong, where one fits. The ledger accounts for every minute either way. */
export type Diagnosis = {
	kind: MistakeKind;
	claim?: Idea;
	idea?: string;
	ledger: Ledger;
	lost: number;
	best: Group;
};

/** The search for a twist to blame tries every pair of people, which a large plain puzzle should not pay for. */
function underTwists(...finders: Finder[]): Finder {
	return (mistake) => mistake.puzzle.twists && firstIdea(finders, (find) => find(mistake));
}

/** By the bank that the move leaves. The first idea that holds is given, so the surest causes come first. */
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

/** Why a move lost time. Nothing for a move that lost none. */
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
	return {kind: KIND_OF[claim.claim], claim, idea: wordIdea(puzzle, claim), ledger, lost, best};
}
