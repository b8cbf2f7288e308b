import {afterCrossing, type Bank, banksOf, maskOf} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import {bestFinish, bestPlans} from '../solver/index.js';
import type {Cause, Idea} from './claims.js';
import {type Finder, firstCause, type Mistake} from './ideas/mistake.js';
import {
	costlyFerry,
	costlyGuide,
	freePlace,
	noReturner,
	nowSetsPace,
	nowWalksBack,
	slowApart,
	slowGuide,
	straightBack,
} from './ideas/plain.js';
import {cannotFetch, groupReturn, neededBack, slowReturn} from './ideas/returns.js';
import {ideaToShow} from './ideas/shown.js';
import {guideBarred, idleGuide, leftAlone, mustFetch, partnerGone} from './ideas/twisted.js';
import {type Ledger, ledgerOf} from './ledger.js';
import {KIND_OF, type MistakeKind} from './mistake-kinds.js';
import {folded, type Outlines, outlinesOf} from './outline.js';
import {lossOf, type Move} from './time-lost.js';
import {describeIdea} from './wording.js';

// Explains why a move lost time, by trying the "finders" in ideas/ one after another. Each finder looks for one
// "cause", which holds for every best plan, and accepts only a best move that the cause argues for. The "idea" that
// the player reads is that cause if it shows in the two plans, and otherwise a fact about those plans.

/** The verdict on a mistake. Its better move, its reason and its better plan all agree with one another. */
export type Diagnosis = {
	kind: MistakeKind;
	/** The reason that the player is given. */
	idea: Idea;
	/** The idea in words. */
	sentence: string;
	/** The reason that holds for every best plan, if there is one. */
	cause?: Cause;
	/** The crossings in which the two plans differ. They account for all the time lost. */
	ledger: Ledger;
	outlines: Outlines;
	/** The time lost, in ticks. */
	lost: number;
	/** A best move from the same position. */
	best: Group;
};

/** Where many people are equally fast there can be thousands of best moves, so only a few are tried. */
const MOST_BEST_MOVES_TRIED = 8;
/** More crossings than any screen shows. A review of a huge puzzle could not keep all its plans whole. */
const MOST_CROSSINGS_KEPT = 24;

/**
 * Combines finders into one that runs only on puzzles with twists. Looking for a twist to blame tries every
 * pair of people, which would be slow and pointless on a large puzzle that has none.
 */
function underTwists(...finders: Finder[]): Finder {
	return (mistake) => mistake.puzzle.twists && firstCause(finders, (find) => find(mistake));
}

/**
 * The finders to try, by the bank that the move starts from. The first reason that holds is the one given, so
 * the surest causes come first. The number passed to `noReturner` is the fraction of the loss that it must
 * explain: it is tried early for at least half, and again later for any amount.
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
		freePlace,
		straightBack,
		costlyFerry,
		slowGuide,
		underTwists(idleGuide, guideBarred),
		noReturner(0.5),
		underTwists(leftAlone, partnerGone, mustFetch),
		slowApart,
		costlyGuide,
		nowSetsPace,
		noReturner(0),
		nowWalksBack,
	],
};

/**
 * The best moves to offer the finders: the solver's own, and then the others by how much they have in common
 * with the move that was played, where a slow person counts for more.
 */
function bestMovesToTry(played: Group, solversMove: Group, all: readonly Group[] = []): Group[] {
	const shared = (group: Group): number =>
		group.reduce((sum, person) => sum + (played.includes(person) ? person.time : 0), 0);
	const others = all.filter((group) => maskOf(group) !== maskOf(solversMove));
	return [solversMove, ...others.sort((one, other) => shared(other) - shared(one))].slice(
		0,
		MOST_BEST_MOVES_TRIED,
	);
}

/**
 * Why a move lost time, or undefined if it lost none. If the player has found a best move of their own, pass it
 * as `found`, and the move is compared with that one.
 */
export function diagnose(puzzle: Puzzle, move: Move, found?: Group): Diagnosis | undefined {
	const ends = [move.before, move.after];
	const [before, after] = ends.map((position) => bestFinish(puzzle, position));
	const lost = lossOf(move.time, before.cost, after.cost);
	if (lost === 0) return undefined;

	const {torch} = move.before;
	const playedPlan = [move.group, ...after.moves()];
	const solversPlan = before.moves();
	const [plansBefore, plansAfter] = ends.map((position) => bestPlans(puzzle, position));
	const plans = plansBefore && plansAfter && {before: plansBefore, after: plansAfter};
	const banks = banksOf(puzzle.byPace, move.after);
	const comparedWith = (best: Group): Mistake => {
		const bestPlan =
			maskOf(best) === maskOf(solversPlan[0])
				? solversPlan
				: [best, ...bestFinish(puzzle, afterCrossing(move.before, best)).moves()];
		return {
			...move,
			puzzle,
			lost,
			banks,
			plans,
			best,
			playedPlan,
			bestPlan,
			ledger: ledgerOf(torch, playedPlan, bestPlan),
		};
	};
	const bestMoves = found ? [found] : bestMovesToTry(move.group, solversPlan[0], plansBefore?.openings);
	const comparisons = bestMoves.map(comparedWith);

	const told = (mistake: Mistake, cause?: Cause): Diagnosis => {
		const {best, bestPlan, ledger} = mistake;
		const idea = ideaToShow(mistake, cause);
		const outlines = outlinesOf(torch, playedPlan, bestPlan, idea);
		return {
			kind: cause ? KIND_OF[cause.claim] : 'other',
			idea,
			sentence: describeIdea(idea, mistake),
			cause,
			ledger,
			outlines: {
				played: folded(outlines.played, MOST_CROSSINGS_KEPT),
				best: folded(outlines.best, MOST_CROSSINGS_KEPT),
			},
			lost,
			best,
		};
	};
	for (const find of FINDERS[torch]) {
		for (const mistake of comparisons) {
			const cause = find(mistake);
			if (cause) return told(mistake, cause);
		}
	}
	return told(comparisons[0]);
}
