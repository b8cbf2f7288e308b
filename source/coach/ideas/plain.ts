import {bankOf} from '../../puzzle/position.js';
import {type Group, type Person, slowestOf} from '../../puzzle/puzzle.js';
import {crossing, walkingBack} from '../facts.js';
import {
	blamed,
	changeToBest,
	contrast,
	type Finder,
	fastestAdultNorth,
	firstCause,
	isAlwaysBest,
	isNew,
	isRuledOut,
	sendsNowIfItCan,
	settingThePace,
} from './mistake.js';

// Finders for the reasons why a trip north can lose time, with or without twists. `nowWalksBack` is used for
// walks back too. Each returns the claim of the same name in claims.ts, if it is true of the move.

/** The bridge had room for one more person, and the better move is the same one with that person added. */
export const freePlace: Finder = (mistake) => {
	const {dropped, added} = changeToBest(mistake);
	if (dropped.length > 0 || added.length !== 1) return undefined;
	return {claim: 'free-place', extra: added[0], saved: mistake.lost};
};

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

/**
 * The move leaves nobody fast north to bring the torch back, and the better move takes someone who can. The
 * quicker walk back must explain at least the fraction `share` of the lost time.
 */
export function noReturner(share: number): Finder {
	return (mistake) => {
		const {banks, lost, bestPlan, plans} = mistake;
		const walker = fastestAdultNorth(mistake);
		const walkBack = bestPlan.at(1);
		if (!walker || walkBack?.length !== 1 || !blamed(mistake, 'north').includes(walker)) return undefined;
		const isQuicker = (group: Group): boolean =>
			walker.time - slowestOf(group).time >= Math.max(1, share * lost);
		if (!(plans?.before.replies ?? [walkBack]).every(isQuicker)) return undefined;
		const children = banks.north.filter((person) => person.time < walker.time);
		return {claim: 'no-returner', walker, children, better: walkBack[0]};
	};
}

/** The move split up two slow people whom every best plan sends together. */
export const slowApart: Finder = (mistake) => {
	const {puzzle, group, plans} = mistake;
	if (!plans) return undefined;
	const isPaid = (person: Person): boolean => contrast(mistake, settingThePace(person)).now.fewest > 0;
	return firstCause(blamed(mistake, 'south'), (faster) =>
		firstCause(puzzle.byPace.toReversed(), (slower) => {
			const isSplitHere = group.includes(slower) !== group.includes(faster);
			if (!isSplitHere || slower.time < faster.time || faster.time <= puzzle.byPace[1].time) return undefined;
			const isSplit = isRuledOut(mistake, crossing([slower, faster])) && isPaid(slower) && isPaid(faster);
			return (
				isSplit &&
				sendsNowIfItCan(mistake, [slower, faster]) && {
					claim: 'slow-apart',
					slower,
					faster,
					isAllowed: Boolean(puzzle.twists),
				}
			);
		}),
	);
};

/** The group took along a guide who now has to walk back, and the better move is the same one without them. */
export const costlyGuide: Finder = (mistake) => {
	const {dropped, added} = changeToBest(mistake);
	const [[guide], rider] = [dropped, added.at(0)];
	if (dropped.length !== 1 || added.length > 1 || (rider && rider.time <= guide.time)) return undefined;
	if (!blamed(mistake, 'north').includes(guide) || !isNew(mistake, walkingBack([guide]))) return undefined;
	return {claim: 'costly-guide', guide, rider, saved: mistake.lost};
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

/** The better move swaps the group's guide for someone faster, who then does the walking back. */
export const slowGuide: Finder = (mistake) => {
	const {group, bestPlan, lost} = mistake;
	const {dropped, added} = changeToBest(mistake);
	if (group.length === 1 || dropped.length !== 1 || added.length !== 1) return undefined;
	const [[guide], [better]] = [dropped, added];
	const walksBack = bestPlan.some((walkers, move) => move % 2 === 1 && walkers.includes(better));
	if (better.time >= guide.time || !walksBack || !blamed(mistake, 'north').includes(guide)) return undefined;
	return {claim: 'slow-guide', guide, better, company: group.filter((one) => one !== guide), saved: lost};
};

/** Someone now has to walk back who does so in no best plan. */
export const nowWalksBack: Finder = (mistake) =>
	firstCause(
		blamed(mistake, 'north'),
		(walker) =>
			isNew(mistake, walkingBack([walker])) && {
				claim: 'now-walks-back',
				walker,
				isDone: mistake.before.torch === 'north' && mistake.group.includes(walker),
			},
	);

/** Someone is now the slowest on a trip, who in every best plan crosses with someone slower still. */
export const nowSetsPace: Finder = (mistake) =>
	firstCause(blamed(mistake, 'south'), (person) => {
		if (!isNew(mistake, settingThePace(person)) || !isAlwaysBest(mistake, crossing([person])))
			return undefined;
		const carrier = mistake.puzzle.byPace.findLast(
			(other) => other.time > person.time && isAlwaysBest(mistake, crossing([person, other])),
		);
		if (carrier && !sendsNowIfItCan(mistake, [person, carrier])) return undefined;
		// It would be no advice to send someone who is already north, or to make the move that was just made.
		const {group, before} = mistake;
		const wasCarried =
			group.includes(person) && (carrier ? group.includes(carrier) : slowestOf(group).time > person.time);
		if (wasCarried || bankOf(before, person) === 'north') return undefined;
		return {claim: 'now-sets-pace', person, carrier};
	});
