import type {Group, Person, Puzzle} from '../../puzzle/puzzle.js';
import {crossing, crossingAlone, walkingBack} from '../facts.js';
import {
	blamed,
	contrast,
	type Finder,
	fastestAdultNorth,
	firstCause,
	forbiddenWith,
	forbiddenWithAll,
	isAlwaysBest,
	isMore,
	isNew,
	isRuledOut,
	type Mistake,
	sendsNowIfItCan,
} from './mistake.js';

// A twist can forbid two people to cross together. Each function here looks for one way in which that made a
// trip north lose time. If it applies, the function returns the reason of the same name in claims.ts, such as
// 'partner-gone'. `mustFetch` is used for walks back too.

function adultsFasterThan({byPace, twists}: Puzzle, {time}: Person): Group {
	return byPace.filter((person) => person.time < time && !twists?.children.includes(person));
}

/**
 * Who else could cross with `waiting`, now that the best person to go with them has crossed without them. The
 * first list is everyone else who is still south. The second keeps a person only if pairing them with `waiting`
 * would remove a trip that the player must now make, and that a best plan avoids.
 */
function standInsFor(mistake: Mistake, waiting: Person): Group[] {
	const others = mistake.banks.south.filter((person) => person !== waiting);
	const blamedPeople = blamed(mistake, 'south');
	const wouldSaveACrossing = (person: Person): boolean => {
		const faster = person.time > waiting.time ? waiting : person;
		return blamedPeople.includes(faster);
	};
	return [others, others.filter(wouldSaveACrossing)];
}

/**
 * Every best plan sends `partner` across with `waiting`, but this move sent `partner` without them. A twist
 * forbids `waiting` to cross with the people who could take that place.
 */
export const partnerGone: Finder = (mistake) => {
	const {puzzle, group, banks} = mistake;
	return firstCause(banks.south.toReversed(), (waiting) => {
		const forbidden = standInsFor(mistake, waiting)
			.map((standIns) => forbiddenWithAll(puzzle, waiting, standIns))
			.find(Boolean);
		if (!forbidden) return undefined;
		return firstCause(
			group,
			(partner) =>
				isRuledOut(mistake, crossing([waiting, partner])) &&
				sendsNowIfItCan(mistake, [waiting, partner]) && {
					claim: 'partner-gone',
					partner,
					forbidden,
				},
		);
	});
};

/** Someone has to make an extra walk back, to fetch a person who may not cross with any faster adult. */
export const mustFetch: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstCause(blamed(mistake, 'north'), (walker) => {
		if (!isMore(mistake, walkingBack([walker]))) return undefined;
		const faster = adultsFasterThan(puzzle, walker);
		return firstCause(banks.south.toReversed(), (waiting) => {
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
	return firstCause(blamed(mistake, 'south'), (person) => {
		const standIns = puzzle.byPace.filter((other, rank) => rank < 2 || banks.south.includes(other));
		const forbidden = banks.south.includes(person) && forbiddenWith(puzzle, person, standIns);
		return forbidden && isNew(mistake, crossingAlone([person])) && {claim: 'left-alone', forbidden};
	});
};

/**
 * Someone has to make an extra walk back, because a faster adult who is across is forbidden to cross with
 * anyone left.
 */
export const idleGuide: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstCause(blamed(mistake, 'north'), (walker) =>
		firstCause(adultsFasterThan(puzzle, walker), (guide) => {
			const forbidden = banks.north.includes(guide) && forbiddenWithAll(puzzle, guide, banks.south);
			return forbidden && isMore(mistake, walkingBack([walker])) && {claim: 'idle-guide', walker, forbidden};
		}),
	);
};

/**
 * The group crossed too soon. The fast person who should bring the torch back may not cross with one of its
 * members, and was not already waiting north, so someone slower has to do it.
 */
export const guideBarred: Finder = (mistake) => {
	const {puzzle, group, banks, best, bestPlan, ledger} = mistake;
	const walker = fastestAdultNorth(mistake);
	if (!walker || group.length === puzzle.capacity || !blamed(mistake, 'north').includes(walker))
		return undefined;
	if (!mistake.plans?.after.openings.every((opening) => opening.includes(walker))) return undefined;
	if (bestPlan.at(1)?.includes(walker)) return undefined;
	return firstCause(ledger.best, ({pacer: guide, from}) => {
		if (from === 'south' || guide.time >= walker.time || !banks.south.includes(guide)) return undefined;
		const forbidden = best.includes(guide) && forbiddenWith(puzzle, guide, group);
		const isGuide = forbidden && isAlwaysBest(mistake, walkingBack([guide]));
		return isGuide && {claim: 'guide-barred', walker, forbidden};
	});
};
