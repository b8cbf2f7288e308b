import {partnersOf} from '../../puzzle/groups.js';
import {nameOf, namesOf, withPace} from '../../puzzle/phrases.js';
import {afterCrossing, banksOf, type Position} from '../../puzzle/position.js';
import type {Group, Person} from '../../puzzle/puzzle.js';
import {objectionTo} from '../../puzzle/rules.js';
import {everyOther, type Pattern} from './pattern.js';
import {badReturn, costlyGuide, freePlace, slowApart} from './plain.js';

// Under twists the fastest may be unable to walk back, or be the wrong one to. A plain pattern is used here only
// if it checks every claim with the solver, and only in the direction that it speaks of.

function goingNorth(pattern: Pattern): Pattern {
	return (mistake) => (mistake.before.torch === 'south' ? pattern(mistake) : undefined);
}

/** The plain reason holds when the best move is one person, who was in the group or is faster. */
const plainBadReturn: Pattern = (mistake) => {
	const {group, time, bestPlan} = mistake;
	const [best] = bestPlan;
	const holds = best.length === 1 && (group.length > 1 ? best[0].time <= time : best[0].time < time);
	return holds ? badReturn(mistake) : undefined;
};

const neededBack: Pattern = ({puzzle, before, group, bestPlan}) => {
	const [[needed, ...others]] = bestPlan;
	if (before.torch === 'south' || group.length > 1 || others.length > 0) return undefined;
	const trip = everyOther(bestPlan, 1).find((trip) => trip.includes(needed)) ?? [];
	const company = trip.filter((person) => person !== needed);
	if (company.includes(group[0]) || company.length === 0 || !objectionTo(puzzle, [...company, group[0]]))
		return undefined;
	return [
		'wrong-returner',
		`${withPace(puzzle, needed)} was needed back to go with ${namesOf(company)}, which ${nameOf(group[0])} may not do.`,
	];
};

const leftAlone: Pattern = ({puzzle, before, after, bestPlan, sequel}) => {
	if (before.torch === 'north' || sequel[0].length > 1) return undefined;
	const southAfter = (position: Position, walkBack: Group): Group =>
		banksOf(puzzle.byPace, afterCrossing(position, walkBack)).south;
	const south = southAfter(after, sequel[0]);
	const hasPartner = (person: Person, bank: Group): boolean => partnersOf(puzzle, person, bank).length > 0;
	const bestSouth = southAfter(afterCrossing(before, bestPlan[0]), bestPlan[1] ?? []);
	const stranded = south.findLast(
		(person) =>
			!sequel[0].includes(person) &&
			!hasPartner(person, south) &&
			hasPartner(person, banksOf(puzzle.byPace, before).south) &&
			(!bestSouth.includes(person) || hasPartner(person, bestSouth)),
	);
	if (!stranded) return undefined;
	return [
		'no-partner',
		`Once ${namesOf(sequel[0])} is back, nobody south may cross with ${withPace(puzzle, stranded)}.`,
	];
};

const noRunner: Pattern = ({puzzle, before, after, lost, bestPlan, sequel}) => {
	const [returner] = sequel[0];
	const better = bestPlan[1]?.[0];
	if (before.torch === 'north' || !better || sequel[0].length > 1 || bestPlan[1].length > 1) return undefined;
	if (2 * (returner.time - better.time) < lost) return undefined;
	const faster = banksOf(puzzle.byPace, after).north.filter((person) => person.time < returner.time);
	if (!faster.every((person) => puzzle.twists?.children.includes(person))) return undefined;
	const nobody = faster.length > 0 ? 'No adult' : 'Nobody';
	return [
		'no-returner',
		`${nobody} faster than ${withPace(puzzle, returner)} was north to bring the torch back; the best move leaves that to ${withPace(puzzle, better)}.`,
	];
};

export const TWISTED_PATTERNS: Pattern[] = [
	plainBadReturn,
	neededBack,
	goingNorth(freePlace),
	noRunner,
	goingNorth(slowApart),
	leftAlone,
	goingNorth(costlyGuide),
];
