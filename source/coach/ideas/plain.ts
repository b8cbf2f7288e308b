import {type Group, type Person, slowestOf} from '../../puzzle/puzzle.js';
import {crossing, walkingBack} from '../facts.js';
import {
	blamed,
	contrast,
	type Finder,
	fastestAdultNorth,
	firstIdea,
	isAlwaysBest,
	isNew,
	isRuledOut,
	type Mistake,
	savedBy,
	settingThePace,
} from './mistake.js';

// Finders for the reasons why a trip north can lose time, with or without twists. `nowWalksBack` is used for
// walks back too. Each returns the claim of the same name in claims.ts, if it is true of the move.
//
// A "guide" is someone who crosses in order to bring the torch back. Where a finder takes `share`, that is
// the fraction of the lost time that its reason must explain.

const MOST_GUIDES_TRIED = 4;

/**
 * The slowest person still south who could have joined the group without slowing it, and whose time is above
 * `slowerThan`.
 */
function freeRider({banks, time}: Mistake, slowerThan = 0): Person | undefined {
	return banks.south.findLast((person) => person.time <= time && person.time > slowerThan);
}

function without(group: Group, person: Person): Group {
	return group.filter((other) => other !== person);
}

/** Whether sending `group` instead would have lost no time. */
function isBest(mistake: Mistake, group: Group): boolean {
	return savedBy(mistake, group) === mistake.lost;
}

/** The bridge had room for one more person, and taking them would have saved time. */
export function freePlace(share: number): Finder {
	return (mistake) => {
		const {puzzle, group, banks, lost, best, plans} = mistake;
		if (group.length >= puzzle.capacity || banks.south.length === 0) return undefined;
		const extras = puzzle.twists ? banks.south : [freeRider(mistake) ?? banks.south[0], banks.south[0]];
		const [{extra, saved}] = extras
			.map((extra) => ({extra, saved: savedBy(mistake, [...group, extra])}))
			.sort((one, other) => other.saved - one.saved);
		const isTooSmall = (plans?.before.openings ?? [best]).every(({length}) => length > group.length);
		const holds = saved === lost || (isTooSmall && saved > 0 && saved >= share * lost);
		return holds ? {claim: 'free-place', extra, saved} : undefined;
	};
}

/** Someone crossed alone, and now has to bring the torch straight back. */
export const straightBack: Finder = (mistake) => {
	const {group, plans, banks} = mistake;
	const [walker] = group;
	const mustTurnBack = plans?.after.openings.every(
		([first, ...rest]) => first === walker && rest.length === 0,
	);
	if (group.length > 1 || !mustTurnBack || !blamed(mistake, 'north').includes(walker)) return undefined;
	return {claim: 'straight-back', walker, isFirstOver: banks.north.length === 1};
};

/** The group crossed before anyone fast was north to bring the torch back. */
export function noReturner(share: number): Finder {
	return (mistake) => {
		const {banks, lost, best, plans} = mistake;
		const walker = fastestAdultNorth(mistake);
		if (!walker || !blamed(mistake, 'north').includes(walker)) return undefined;
		// If the best plans are not all known, compare with a walk back by the first person in the solver's
		// own best move.
		const bestReturns = plans?.before.replies ?? [best.slice(0, 1)];
		const bestReturnTimes = bestReturns.map((group) => slowestOf(group).time);
		const isQuicker = (time: number): boolean => walker.time - time >= Math.max(1, share * lost);
		if (bestReturnTimes.length === 0 || !bestReturnTimes.every(isQuicker)) return undefined;
		const children = banks.north.filter((person) => person.time < walker.time);
		return {claim: 'no-returner', walker, children, isAvoidable: Boolean(plans)};
	};
}

/** The move split up two slow people whom every best plan sends together. */
export const slowApart: Finder = (mistake) => {
	const {puzzle, group} = mistake;
	const isPaid = (person: Person): boolean => contrast(mistake, settingThePace(person)).now.fewest > 0;
	return firstIdea(blamed(mistake, 'south'), (faster) =>
		firstIdea(puzzle.byPace.toReversed(), (slower) => {
			const isSplitHere = group.includes(slower) !== group.includes(faster);
			if (!isSplitHere || slower.time < faster.time || faster.time <= puzzle.byPace[1].time) return undefined;
			const isSplit = isRuledOut(mistake, crossing([slower, faster])) && isPaid(slower) && isPaid(faster);
			return isSplit && {claim: 'slow-apart', slower, faster, isAllowed: Boolean(puzzle.twists)};
		}),
	);
};

/** The group took along a guide who now has to walk back, and would have done better without them. */
export const costlyGuide: Finder = (mistake) => {
	const {group, banks} = mistake;
	const guides = blamed(mistake, 'north').filter((person) => group.includes(person));
	return firstIdea(guides, (guide) => {
		if (!isNew(mistake, walkingBack([guide]))) return undefined;
		const replacement =
			freeRider(mistake, guide.time) ?? banks.south.find((person) => person.time > guide.time);
		return firstIdea(
			[replacement, undefined],
			(rider) =>
				isBest(mistake, [...without(group, guide), ...(rider ? [rider] : [])]) && {
					claim: 'costly-guide',
					guide,
					rider,
					saved: mistake.lost,
				},
		);
	});
};

/**
 * A guide was sent ahead so that this group could cross together (a "ferry"), but the guide's extra crossings
 * cost more than that saves.
 */
export const costlyFerry: Finder = (mistake) => {
	const {puzzle, group, lost, best} = mistake;
	const guide = fastestAdultNorth(mistake);
	if (!guide || group.includes(guide) || puzzle.byPace.indexOf(guide) >= puzzle.capacity) return undefined;
	if (!blamed(mistake, 'north').includes(guide) || group.length === 1) return undefined;
	const explainsHalfTheLoss = best.some(({time}) => 2 * (guide.time - time) >= lost);
	if (!explainsHalfTheLoss) return undefined;
	const isNeedless = [walkingBack([guide]), crossing(group)].every((test) => isNew(mistake, test));
	return isNeedless ? {claim: 'costly-ferry', guide, group} : undefined;
};

/** The group's guide should have been someone faster, who is still south. */
export const slowGuide: Finder = (mistake) => {
	const {group, banks, lost} = mistake;
	const guides = blamed(mistake, 'north').filter((person) => group.includes(person) && group.length > 1);
	return firstIdea(guides, (guide) => {
		const company = without(group, guide);
		const quicker = banks.south.filter(({time}) => time < guide.time).slice(0, MOST_GUIDES_TRIED);
		return firstIdea(
			quicker,
			(better) =>
				isBest(mistake, [...company, better]) && {claim: 'slow-guide', guide, better, company, saved: lost},
		);
	});
};

/** Someone left behind could have taken a faster member's place without slowing the group. */
export const freeRide: Finder = (mistake) => {
	const {puzzle, group, time, banks, lost} = mistake;
	const rider = blamed(mistake, 'south').find(
		(person) => person.time <= time && banks.south.includes(person),
	);
	if (!rider) return undefined;
	const faster = puzzle.byPace.filter((person) => group.includes(person) && person.time < rider.time);
	return firstIdea(
		faster.slice(-2),
		(instead) =>
			isBest(mistake, [...without(group, instead), rider]) && {
				claim: 'free-ride',
				rider,
				instead,
				saved: lost,
			},
	);
};

/** Someone now has to walk back who does so in no best plan. */
export const nowWalksBack: Finder = (mistake) =>
	firstIdea(
		blamed(mistake, 'north'),
		(walker) => isNew(mistake, walkingBack([walker])) && {claim: 'now-walks-back', walker},
	);

/** Someone is now the slowest on a trip, who in every best plan crosses with someone slower still. */
export const nowSetsPace: Finder = (mistake) =>
	firstIdea(blamed(mistake, 'south'), (person) => {
		if (!isNew(mistake, settingThePace(person)) || !isAlwaysBest(mistake, crossing([person])))
			return undefined;
		const carrier = mistake.puzzle.byPace.findLast(
			(other) => other.time > person.time && isAlwaysBest(mistake, crossing([person, other])),
		);
		return {claim: 'now-sets-pace', person, carrier};
	});
