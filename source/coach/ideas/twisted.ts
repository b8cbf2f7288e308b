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
	isLost,
	isMore,
	isNew,
	type Mistake,
} from './mistake.js';

// What a twist can make wrong with a trip north.

function adultsFasterThan({byPace, twists}: Puzzle, {time}: Person): Group {
	return byPace.filter((person) => person.time < time && !twists?.children.includes(person));
}

/** Who might have taken a lost partner's place: anyone still south, or those whose trip would have spared a cost in the ledger. */
function standInsFor(mistake: Mistake, waiting: Person): Group[] {
	const others = mistake.banks.south.filter((person) => person !== waiting);
	const paid = blamed(mistake, 'south');
	const wouldSaveACrossing = (person: Person): boolean => {
		const faster = person.time > waiting.time ? waiting : person;
		return paid.includes(faster);
	};
	return [others, others.filter(wouldSaveACrossing)];
}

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
				isLost(mistake, crossing([waiting, partner])) && {claim: 'partner-gone', partner, forbidden},
		);
	});
};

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

export const leftAlone: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'south'), (person) => {
		const standIns = puzzle.byPace.filter((other, rank) => rank < 2 || banks.south.includes(other));
		const forbidden = banks.south.includes(person) && forbiddenWith(puzzle, person, standIns);
		return forbidden && isNew(mistake, crossingAlone([person])) && {claim: 'left-alone', forbidden};
	});
};

export const idleGuide: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'north'), (walker) =>
		firstIdea(adultsFasterThan(puzzle, walker), (guide) => {
			const forbidden = banks.north.includes(guide) && forbiddenWithAll(puzzle, guide, banks.south);
			return forbidden && isMore(mistake, walkingBack([walker])) && {claim: 'idle-guide', walker, forbidden};
		}),
	);
};

/** Someone went north who may not cross with the quick guide that should have been waiting there. */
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
