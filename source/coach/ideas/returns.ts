import {crossing} from '../facts.js';
import {blamed, type Finder, firstIdea, forbiddenWith, forbiddenWithAll, isAlwaysBest} from './mistake.js';

// What can be wrong with a walk back.

export const groupReturn: Finder = (mistake) => {
	const {group, best, plans} = mistake;
	// With no table the puzzle is plain, where a group never walks back: step 3 of docs/proof.md.
	const isRuledOut = plans?.before.openings.every((opening) => opening.length === 1) ?? true;
	const isInLedger = mistake.ledger.played.some(({pacer}) => group.includes(pacer));
	return group.length > 1 && isRuledOut && isInLedger
		? {claim: 'group-return', group, better: best[0]}
		: undefined;
};

/** Under twists the slower walk must be most of the loss, or the cause lies elsewhere. */
export const slowReturn: Finder = (mistake) => {
	const {puzzle, group, best, lost} = mistake;
	const [[walker], [better]] = [group, best];
	if (group.length > 1 || best.length > 1 || better.time >= walker.time) return undefined;
	if (puzzle.twists && 2 * (walker.time - better.time) < lost) return undefined;
	return blamed(mistake, 'north').includes(walker) ? {claim: 'slow-return', walker, better} : undefined;
};

export const neededBack: Finder = (mistake) => {
	const {puzzle, group, banks, plans} = mistake;
	const bestMoves = plans?.before.openings ?? [];
	if (group.length > 1 || bestMoves.length !== 1 || bestMoves[0].length !== 1) return undefined;
	const [needed] = bestMoves[0];
	return firstIdea(banks.south.toReversed(), (waiting) => {
		const forbidden = forbiddenWith(puzzle, group[0], [waiting]);
		const isFetched = forbidden && isAlwaysBest(mistake, crossing([needed, waiting]));
		return isFetched && {claim: 'needed-back', needed, forbidden};
	});
};

export const cannotFetch: Finder = ({puzzle, group, banks, plans}) => {
	const [walker] = group;
	if (group.length > 1) return undefined;
	if (plans?.before.openings.some((opening) => opening.includes(walker))) return undefined;
	const forbidden = forbiddenWithAll(puzzle, walker, banks.south);
	return forbidden && {claim: 'cannot-fetch', forbidden};
};
