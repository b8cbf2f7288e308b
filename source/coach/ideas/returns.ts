import {crossing} from '../facts.js';
import {blamed, type Finder, firstCause, forbiddenWith, forbiddenWithAll, isAlwaysBest} from './mistake.js';

// Finders for the reasons why a walk back can lose time. Each returns the claim of the same name in
// claims.ts, if it is true of the move.

/** Several people walked back, where one would have been enough. */
export const groupReturn: Finder = (mistake) => {
	const {group, best, plans} = mistake;
	// If the best plans are not all known, the puzzle has no twists, and then a group never needs to walk back:
	// see step 3 of docs/internals/proof.md.
	const isRuledOut = plans?.before.openings.every((opening) => opening.length === 1) ?? true;
	const isInLedger = mistake.ledger.played.some(({pacer}) => group.includes(pacer));
	return group.length > 1 && isRuledOut && isInLedger
		? {claim: 'group-return', group, better: best[0]}
		: undefined;
};

/**
 * Someone walked back when a faster person should have. With twists, the difference between their times must
 * be at least half of the loss; otherwise the real cause is something else.
 */
export const slowReturn: Finder = (mistake) => {
	const {puzzle, group, best, lost} = mistake;
	const [[walker], [better]] = [group, best];
	if (group.length > 1 || best.length > 1 || better.time >= walker.time) return undefined;
	if (puzzle.twists && 2 * (walker.time - better.time) < lost) return undefined;
	return blamed(mistake, 'north').includes(walker) ? {claim: 'slow-return', walker, better} : undefined;
};

/** One particular person had to go back, to fetch someone with whom the walker may not cross. */
export const neededBack: Finder = (mistake) => {
	const {puzzle, group, banks, plans, bestPlan} = mistake;
	const bestMoves = plans?.before.openings ?? [];
	if (group.length > 1 || bestMoves.length !== 1 || bestMoves[0].length !== 1) return undefined;
	const [needed] = bestMoves[0];
	return firstCause(banks.south.toReversed(), (waiting) => {
		const forbidden = forbiddenWith(puzzle, group[0], [waiting]);
		const isNext = [needed, waiting].every((person) => bestPlan[1].includes(person));
		const isFetched = forbidden && isNext && isAlwaysBest(mistake, crossing([needed, waiting]));
		return isFetched && {claim: 'needed-back', needed, forbidden};
	});
};

/** The person who walked back may not cross with anyone on the south bank, unlike the one who should have. */
export const cannotFetch: Finder = ({puzzle, group, best, banks, plans}) => {
	const [walker] = group;
	if (group.length > 1 || best.length > 1) return undefined;
	if (plans?.before.openings.some((opening) => opening.includes(walker))) return undefined;
	const waiting = banks.south.filter((person) => person !== walker);
	if (forbiddenWithAll(puzzle, best[0], waiting)) return undefined;
	const forbidden = forbiddenWithAll(puzzle, walker, waiting);
	return forbidden && {claim: 'cannot-fetch', forbidden};
};
