import {type Group, type Person, slowestOf} from '../../puzzle/puzzle.js';
import {crossing, walkingBack} from '../facts.js';
import {
	blamed,
	contrast,
	type Finder,
	fastestAdultNorth,
	firstIdea,
	isAlwaysBest,
	isLost,
	isNew,
	type Mistake,
	savedBy,
	settingThePace,
} from './mistake.js';

// What can be wrong with a trip north, under any rules. `share` is how much of the loss an idea must account for.

const MOST_GUIDES_TRIED = 4;

/** The slowest still south who would not slow the group. */
function freeRider({banks, time}: Mistake, slowerThan = 0): Person | undefined {
	return banks.south.findLast((person) => person.time <= time && person.time > slowerThan);
}

function without(group: Group, person: Person): Group {
	return group.filter((other) => other !== person);
}

function isBest(mistake: Mistake, group: Group): boolean {
	return savedBy(mistake, group) === mistake.lost;
}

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

export const straightBack: Finder = (mistake) => {
	const {group, plans, banks} = mistake;
	const [walker] = group;
	const mustTurnBack = plans?.after.openings.every(
		([first, ...rest]) => first === walker && rest.length === 0,
	);
	if (group.length > 1 || !mustTurnBack || !blamed(mistake, 'north').includes(walker)) return undefined;
	return {claim: 'straight-back', walker, isFirstOver: banks.north.length === 1};
};

export function noReturner(share: number): Finder {
	return (mistake) => {
		const {banks, lost, best, plans} = mistake;
		const walker = fastestAdultNorth(mistake);
		if (!walker || !blamed(mistake, 'north').includes(walker)) return undefined;
		// With no table, what counts is the walk back that the solver's own move allows.
		const bestReturns = plans?.before.replies ?? [best.slice(0, 1)];
		const bestReturnTimes = bestReturns.map((group) => slowestOf(group).time);
		const isQuicker = (time: number): boolean => walker.time - time >= Math.max(1, share * lost);
		if (bestReturnTimes.length === 0 || !bestReturnTimes.every(isQuicker)) return undefined;
		const children = banks.north.filter((person) => person.time < walker.time);
		return {claim: 'no-returner', walker, children, isAvoidable: Boolean(plans)};
	};
}

export const slowApart: Finder = (mistake) => {
	const {puzzle, group} = mistake;
	const isPaid = (person: Person): boolean => contrast(mistake, settingThePace(person)).now.fewest > 0;
	return firstIdea(blamed(mistake, 'south'), (faster) =>
		firstIdea(puzzle.byPace.toReversed(), (slower) => {
			const isSplitHere = group.includes(slower) !== group.includes(faster);
			if (!isSplitHere || slower.time < faster.time || faster.time <= puzzle.byPace[1].time) return undefined;
			const isSplit = isLost(mistake, crossing([slower, faster])) && isPaid(slower) && isPaid(faster);
			return isSplit && {claim: 'slow-apart', slower, faster, isAllowed: Boolean(puzzle.twists)};
		}),
	);
};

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

export const nowWalksBack: Finder = (mistake) =>
	firstIdea(
		blamed(mistake, 'north'),
		(walker) => isNew(mistake, walkingBack([walker])) && {claim: 'now-walks-back', walker},
	);

export const nowSetsPace: Finder = (mistake) =>
	firstIdea(blamed(mistake, 'south'), (person) => {
		if (!isNew(mistake, settingThePace(person)) || !isAlwaysBest(mistake, crossing([person])))
			return undefined;
		const carrier = mistake.puzzle.byPace.findLast(
			(other) => other.time > person.time && isAlwaysBest(mistake, crossing([person, other])),
		);
		return {claim: 'now-sets-pace', person, carrier};
	});
