import type {Group, Person, Puzzle} from '../../puzzle/puzzle.js';
import {crossing, crossingAlone, walkingBack} from '../facts.js';
import {
	blamed,
	contrast,
	type Finder,
	fastestAdultNorth,
	firstIdea,
	forbiddenWith,
	forbiddenWithAll,
	isAlwaysBest,
	isMore,
	isNew,
	isRuledOut,
	type Mistake,
} from './mistake.js';

// Finders for the reasons why a trip north can lose time because a twist forbids some pair of people.
// `mustFetch` is used for walks back too. Each returns the claim of the same name in claims.ts, if it is true
// of the move.

function adultsFasterThan({byPace, twists}: Puzzle, {time}: Person): Group {
	return byPace.filter((person) => person.time < time && !twists?.children.includes(person));
}

/**
 * Two lists of people who might have crossed with `waiting` in place of the partner who has gone. The first
 * is everyone else who is still south. The second keeps only those with whom a shared trip would have saved
 * one of the crossings that the ledger shows as an extra cost.
 */
function standInsFor(mistake: Mistake, waiting: Person): Group[] {
	const others = mistake.banks.south.filter((person) => person !== waiting);
	const paid = blamed(mistake, 'south');
	const wouldSaveACrossing = (person: Person): boolean => {
		const faster = person.time > waiting.time ? waiting : person;
		return paid.includes(faster);
	};
	return [others, others.filter(wouldSaveACrossing)];
}

/** The move took away the partner of someone still south, who may not cross with the possible stand-ins. */
export const partnerGone: Finder = (mistake) => {
	const {puzzle, group, banks} = mistake;
	return firstIdea(banks.south.toReversed(), (waiting) => {
		const forbidden = standInsFor(mistake, waiting)
			.map((standIns) => forbiddenWithAll(puzzle, waiting, standIns))
			.find(Boolean);
		if (!forbidden) return undefined;
		return firstIdea(
			group,
			(partner) =>
				isRuledOut(mistake, crossing([waiting, partner])) && {claim: 'partner-gone', partner, forbidden},
		);
	});
};

/** Someone has to make an extra walk back, to fetch a person who may not cross with any faster adult. */
export const mustFetch: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'north'), (walker) => {
		if (!isMore(mistake, walkingBack([walker]))) return undefined;
		const faster = adultsFasterThan(puzzle, walker);
		return firstIdea(banks.south.toReversed(), (waiting) => {
			const forbidden = waiting !== walker && forbiddenWithAll(puzzle, waiting, faster);
			if (!forbidden) return undefined;
			const {best, now} = contrast(mistake, crossing([walker, waiting]));
			return now.fewest > best.fewest && {claim: 'must-fetch', walker, forbidden};
		});
	});
};

/** Someone now has to cross alone, and a twist forbids some of the people who could have gone with them. */
export const leftAlone: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'south'), (person) => {
		const standIns = puzzle.byPace.filter((other, rank) => rank < 2 || banks.south.includes(other));
		const forbidden = banks.south.includes(person) && forbiddenWith(puzzle, person, standIns);
		return forbidden && isNew(mistake, crossingAlone([person])) && {claim: 'left-alone', forbidden};
	});
};

/** Someone has to make an extra walk back, because a faster adult north may not cross with anyone south. */
export const idleGuide: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'north'), (walker) =>
		firstIdea(adultsFasterThan(puzzle, walker), (guide) => {
			const forbidden = banks.north.includes(guide) && forbiddenWithAll(puzzle, guide, banks.south);
			return forbidden && isMore(mistake, walkingBack([walker])) && {claim: 'idle-guide', walker, forbidden};
		}),
	);
};

/**
 * The group crossed too soon. The fast person who should bring the torch back may not cross with one of its
 * members, and was not already waiting north, so someone slower has to do it.
 */
export const tooEarly: Finder = (mistake) => {
	const {puzzle, group, banks, ledger} = mistake;
	const walker = fastestAdultNorth(mistake);
	if (!walker || !blamed(mistake, 'north').includes(walker)) return undefined;
	if (!mistake.plans?.after.openings.every((opening) => opening.includes(walker))) return undefined;
	return firstIdea(ledger.best, ({pacer: guide, from}) => {
		if (from === 'south' || guide.time >= walker.time || !banks.south.includes(guide)) return undefined;
		const forbidden = forbiddenWith(puzzle, guide, group);
		const isGuide = forbidden && isAlwaysBest(mistake, walkingBack([guide]));
		return isGuide && {claim: 'too-early', walker, forbidden};
	});
};
