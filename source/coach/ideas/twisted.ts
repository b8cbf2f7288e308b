import type {Group, Person, Puzzle} from '../../puzzle/puzzle.js';
import {crossing, crossingAlone, walkingBack} from '../facts.js';
import {
	barFromAll,
	barOn,
	blamed,
	contrast,
	type Finder,
	fastestAdultNorth,
	firstIdea,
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
	return [
		others,
		others.filter((person) => (person.time > waiting.time ? paid.includes(waiting) : paid.includes(person))),
	];
}

export const partnerGone: Finder = (mistake) => {
	const {puzzle, group, banks} = mistake;
	return firstIdea(banks.south.toReversed(), (waiting) => {
		const bar = standInsFor(mistake, waiting)
			.map((standIns) => barFromAll(puzzle, waiting, standIns))
			.find(Boolean);
		if (!bar) return undefined;
		return firstIdea(
			group,
			(partner) => isLost(mistake, crossing([waiting, partner])) && {claim: 'partner-gone', partner, bar},
		);
	});
};

export const mustFetch: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'north'), (walker) => {
		if (!isMore(mistake, walkingBack([walker]))) return undefined;
		const faster = adultsFasterThan(puzzle, walker);
		return firstIdea(banks.south.toReversed(), (waiting) => {
			const bar = waiting !== walker && barFromAll(puzzle, waiting, faster);
			if (!bar) return undefined;
			const {best, now} = contrast(mistake, crossing([walker, waiting]));
			return now.fewest > best.fewest && {claim: 'must-fetch', walker, bar};
		});
	});
};

export const leftAlone: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'south'), (person) => {
		const standIns = puzzle.byPace.filter((other, rank) => rank < 2 || banks.south.includes(other));
		const bar = banks.south.includes(person) && barOn(puzzle, person, standIns);
		return bar && isNew(mistake, crossingAlone([person])) && {claim: 'left-alone', bar};
	});
};

export const idleGuide: Finder = (mistake) => {
	const {puzzle, banks} = mistake;
	return firstIdea(blamed(mistake, 'north'), (walker) =>
		firstIdea(adultsFasterThan(puzzle, walker), (guide) => {
			const bar = banks.north.includes(guide) && barFromAll(puzzle, guide, banks.south);
			return bar && isMore(mistake, walkingBack([walker])) && {claim: 'idle-guide', walker, bar};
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
		const bar = barOn(puzzle, guide, group);
		const isGuide = bar && isAlwaysBest(mistake, walkingBack([guide]));
		return isGuide && {claim: 'too-early', walker, bar};
	});
};
