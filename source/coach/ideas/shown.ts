import {afterCrossing, type Bank, banksOf, maskOf} from '../../puzzle/position.js';
import {type Group, type Person, slowestOf} from '../../puzzle/puzzle.js';
import type {Cause, ForbiddenPairs, Idea} from '../claims.js';
import {walkingBack} from '../facts.js';
import {type PacedCrossing, sumOf} from '../ledger.js';
import {contrast, type Mistake} from './mistake.js';

// Chooses the reason that the player reads. It must be one that they can see in the two plans beneath it. If the
// mistake's cause is not, the reason is taken from those plans, and speaks of them alone.

const together = (plan: readonly Group[], one: Person, other: Person): boolean =>
	plan.some((group) => group.includes(one) && group.includes(other));

/** The groups of a plan that set off from this bank. */
function leavingIn({before}: Mistake, plan: readonly Group[], bank: Bank): Group[] {
	return plan.filter((_, move) => move % 2 === Number(before.torch !== bank));
}

const leaving = (crossings: readonly PacedCrossing[], bank: Bank): PacedCrossing[] =>
	crossings.filter(({from}) => from === bank);

function ifVisible(cause: Cause, mistake: Mistake): Idea | false {
	const {playedPlan, bestPlan} = mistake;
	const walksBackAtBest = (person: Person): boolean =>
		leavingIn(mistake, bestPlan, 'north').flat().includes(person);
	// Two children may cross together after all, if an adult comes too.
	const isPaired = ({person, from}: ForbiddenPairs): boolean =>
		from.some(({other}) => together([...playedPlan, ...bestPlan], person, other));
	if ('forbidden' in cause && isPaired(cause.forbidden)) return false;
	switch (cause.claim) {
		case 'now-walks-back':
		case 'now-sets-pace':
		case 'partner-gone':
			return false;
		case 'slow-guide':
			// Someone else who is as quick may be able to walk back instead.
			return contrast(mistake, walkingBack([cause.guide])).now.fewest > 0 && cause;
		case 'must-fetch':
			return (
				!walksBackAtBest(cause.walker) && !together(bestPlan, cause.walker, cause.forbidden.person) && cause
			);
		case 'idle-guide':
			return cause.forbidden.from.some(({other}) => together(playedPlan, cause.walker, other)) && cause;
		case 'guide-barred':
			return bestPlan[1].includes(cause.forbidden.person) && cause;
		default:
			return cause;
	}
}

function tooEarly({puzzle, group, before, bestPlan, ledger}: Mistake): Idea | false {
	if (before.torch === 'north') return false;
	const sent = maskOf(group);
	const move = bestPlan.findIndex((other, place) => place % 2 === 0 && maskOf(other) === sent);
	if (move < 0) return false;
	const later = bestPlan.slice(0, move).reduce(afterCrossing, before);
	const ahead = banksOf(banksOf(puzzle.people, before).south, later).north;
	const [walker, other] = bestPlan.at(move + 1) ?? [];
	const guide = !other && ahead.includes(walker) ? walker : undefined;
	const cost = (guide && leaving(ledger.played, 'north').at(0)) ?? ledger.played[0];
	return ahead.length > 0 && {claim: 'too-early', group, ahead, guide, cost};
}

function extraTrip(mistake: Mistake): Idea | false {
	const {puzzle, playedPlan, bestPlan} = mistake;
	const [played, best] = [playedPlan, bestPlan].map((plan) => leavingIn(mistake, plan, 'south'));
	const emptyPlaces = (trips: readonly Group[]): number =>
		trips.length * puzzle.capacity - trips.flat().length;
	if (played.length <= best.length || emptyPlaces(played) <= emptyPlaces(best)) return false;
	const [lone, loneAtBest] = [played, best].map((trips) => trips.filter(({length}) => length === 1).flat());
	const alone = lone.findLast((person) => !loneAtBest.includes(person));
	const company = alone && best.findLast((trip) => trip.includes(alone))?.filter((one) => one !== alone);
	const isNew = alone && company?.every((other) => !together(playedPlan, alone, other));
	return {claim: 'extra-trip', ...(isNew && {alone, company})};
}

function ownPace(mistake: Mistake): Idea | false {
	const best = leavingIn(mistake, mistake.bestPlan, 'south');
	for (const {pacer: person, from} of mistake.ledger.played) {
		const pacers = from === 'south' ? best.filter((trip) => trip.includes(person)).map(slowestOf) : [];
		const carrier = pacers.find(
			(other) => other.time > person.time && !together(mistake.playedPlan, person, other),
		);
		if (carrier) return {claim: 'own-pace', person, carrier};
	}
	return false;
}

function slowerWalker({ledger}: Mistake): Idea | false {
	const [walker, instead] = [ledger.played, ledger.best].map((side) => leaving(side, 'north').at(0)?.pacer);
	return (
		walker !== undefined && walker.time > (instead?.time ?? 0) && {claim: 'slower-walker', walker, instead}
	);
}

export function ideaToShow(mistake: Mistake, cause: Cause | undefined): Idea {
	const {ledger, lost} = mistake;
	// Whoever walks back must cross again, so a slow walker costs up to twice the time of the walk.
	const lostWalking = sumOf(leaving(ledger.played, 'north')) - sumOf(leaving(ledger.best, 'north'));
	const [first, second] = 4 * lostWalking >= lost ? [slowerWalker, ownPace] : [ownPace, slowerWalker];
	return (
		(cause && ifVisible(cause, mistake)) ||
		tooEarly(mistake) ||
		extraTrip(mistake) ||
		first(mistake) ||
		second(mistake) || {claim: 'extra-crossing', cost: ledger.played[0]}
	);
}
