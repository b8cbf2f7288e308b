import {duration, nameOf, namesOf} from '../puzzle/phrases.js';
import type {Group, Person, Puzzle} from '../puzzle/puzzle.js';
import type {ForbiddenPairs, Idea, Nudge, Twist} from './claims.js';
import {forbiddenWith, type Mistake} from './ideas/mistake.js';
import type {PacedCrossing} from './ledger.js';

// The coach's sentences. claims.ts says exactly what each one claims.

const RETURNS = {
	all: 'The walk back gets nobody across, so keep it quick.',
	none: 'The quickest walk back is not the best. Who is needed on the south bank?',
	'not-all': 'More than one walk back works here, and not only the quickest.',
	some: 'No walk back is better than the quickest.',
};

/** Endings for "In one best plan, …". They are used when only one best plan is known. */
const GUIDES = {
	none: 'nobody you send next walks back',
	one: 'just one of those you send next walks back',
	several: 'two or more of those you send next walk back',
};

/** Advice that is true of every best plan. */
const SURE_GUIDES = {
	none: 'Someone already north can bring the torch back, so send people who will stay there.',
	one: 'Send one person who will bring the torch back. Anyone who goes with them should stay north.',
	several: 'More than one of the people you send next should walk back, sooner or later.',
};

export function describeNudge(nudge: Nudge): string {
	switch (nudge.claim) {
		case 'forced':
			return 'Only one move is legal here.';
		case 'last-trip':
			return 'Count who is left, and how many the bridge holds.';
		case 'no-company':
			return 'The next trip cannot be shared, so choose who goes alone.';
		case 'go-alone':
			return 'The next trip could be shared, but is best made alone.';
		case 'quickest-return':
			return RETURNS[nudge.among];
		case 'guides':
			return nudge.scope === 'every' ? SURE_GUIDES[nudge.count] : `In one best plan, ${GUIDES[nudge.count]}.`;
		case 'leave-room':
			return 'Leave a place on the bridge free.';
		case 'sends':
			return nudge.isInEvery
				? `Every best move here includes ${nameOf(nudge.person)}.`
				: `Send ${nameOf(nudge.person)} next, and work out who should go along, if anyone.`;
	}
}

const REASONS: Record<Twist, (others: Group) => string> = {
	weight: (others) => `too heavy to cross with ${namesOf(others, 'or')}`,
	rivals: (others) => `a rival of ${namesOf(others)}`,
	children: (others) => `a child like ${namesOf(others)}`,
};

/**
 * Why a person may not cross with some others, worded to follow their name or "who". For example: "is too
 * heavy to cross with Ada or Ben".
 */
export function whyForbidden({from}: ForbiddenPairs): string {
	const reasons = Object.entries(REASONS).flatMap(([name, word]) => {
		const others = from.filter(({twist}) => twist === name).map(({other}) => other);
		return others.length > 0 ? word(others) : [];
	});
	return `is ${reasons.join(', and ')}`;
}

/** The rule that an idea blames. It names those with whom a heavy person may cross, if that list is the shorter. */
function describeRule(puzzle: Puzzle, forbidden: ForbiddenPairs): string {
	const {person} = forbidden;
	const barred = forbiddenWith(puzzle, person, puzzle.people)?.from ?? [];
	const partners = puzzle.people.filter((one) => one !== person && barred.every(({other}) => other !== one));
	if (partners.length >= forbidden.from.length || barred.some(({twist}) => twist !== 'weight'))
		return `${nameOf(person)} ${whyForbidden(forbidden)}`;
	return `${nameOf(person)} is too heavy to cross with anyone${partners.length > 0 ? ` but ${namesOf(partners, 'or')}` : ''}`;
}

function describeCrossing({pacer, from}: PacedCrossing): string {
	return from === 'north' ? `a walk back by ${nameOf(pacer)}` : `a trip at ${nameOf(pacer)}'s pace`;
}

/** Says why the better move does not send the fastest person back, which only a twist can bring about. */
function describeKept({banks, bestPlan}: Mistake, sent: Person): string {
	const walkers = bestPlan.filter((_, place) => place % 2 === 0).flat();
	const kept = banks.north.find((person) => person.time < sent.time && walkers.includes(person));
	return kept ? ` The better plan keeps the even faster ${nameOf(kept)} for a later walk back.` : '';
}

/**
 * Says why a mistake lost time, in words that a player could use on the next puzzle.
 *
 * Readers take any time in a sentence for the loss, so no other time may appear.
 * "Must" is kept for what happens in every fastest finish after the mistake. What is true only of the one shown is
 * said of "the slower plan".
 */
export function describeIdea(idea: Idea, mistake: Mistake): string {
	const {puzzle, lost, best, playedPlan, bestPlan} = mistake;
	const loss = duration(puzzle, lost);
	const later = (...pair: Person[]): string => (pair.every((one) => best.includes(one)) ? '' : ' later');
	const extra = playedPlan.length - bestPlan.length;
	const extraTrips = extra === 2 ? 'an extra trip and an extra walk back' : `${extra} extra crossings`;
	const who = 'forbidden' in idea ? nameOf(idea.forbidden.person) : '';
	const rule = 'forbidden' in idea ? describeRule(puzzle, idea.forbidden) : '';
	const walker = 'walker' in idea ? nameOf(idea.walker) : '';
	const guide = 'guide' in idea && idea.guide ? nameOf(idea.guide) : '';
	const better = 'better' in idea ? nameOf(idea.better) : '';
	switch (idea.claim) {
		case 'group-return':
			return `Whoever walks back must cross again, and one is enough to carry the torch. ${better} could do it alone.`;
		case 'slow-return':
			return `Whoever brings the torch back must also cross again, and ${walker} is slower than ${better}.${describeKept(mistake, idea.better)}`;
		case 'needed-back': {
			const waiting = nameOf(idea.forbidden.from[0].other);
			const faster = idea.needed.time < idea.forbidden.person.time ? 'the faster ' : '';
			return `${rule}, so cannot fetch ${waiting}. If ${faster}${nameOf(idea.needed)} walks back instead, ${waiting} is fetched at once.`;
		}
		case 'cannot-fetch':
			return `${rule}, so cannot fetch anyone who is waiting. ${who} walks back only to cross again.`;
		case 'free-place':
			return `The bridge had room for ${nameOf(idea.extra)} too. Leaving that place empty costs ${extra > 0 ? extraTrips : `${loss}, because ${nameOf(idea.extra)} must join a later trip`}.`;
		case 'straight-back':
			return `${walker} crosses alone and must bring the torch straight back, so those two crossings get nobody across.`;
		case 'costly-guide':
			return `${guide} must walk back at some point and cross again, so taking ${guide} this early gains nothing. ${idea.rider ? `Give that place to ${nameOf(idea.rider)}` : `Leave ${guide} for later`}.`;
		case 'costly-ferry':
			return `If ${namesOf(idea.group)} cross together, ${guide} must walk back at some point and cross again. That costs more than sharing the trip saves.`;
		case 'slow-guide':
			return `With your move, ${guide} must bring the torch back at some point. Send the faster ${better} across to do that instead.`;
		case 'slow-apart':
			return `${nameOf(idea.faster)} and ${nameOf(idea.slower)} end up crossing apart, so you pay for both their times. The better plan sends them together${later(idea.faster, idea.slower)}, and is ${loss} faster in all.`;
		case 'no-returner': {
			const nobody =
				idea.children.length > 0
					? 'A child cannot walk back alone, and your move leaves no adult'
					: 'Your move leaves nobody';
			return `${nobody} faster than ${walker} on the north bank to bring the torch back. Take the faster ${better} across to do that.`;
		}
		case 'slower-walker': {
			const again = lost > idea.walker.time - (idea.instead?.time ?? 0) ? ' and has to cross again' : '';
			return `In the slower plan, ${walker} walks back${again}. The better plan ${idea.instead ? `gives that walk to the faster ${nameOf(idea.instead)}` : 'does without that walk'}.`;
		}
		case 'own-pace':
			return `The slower plan pays for a trip at ${nameOf(idea.person)}'s pace. The better plan${later(idea.person, idea.carrier)} sends ${nameOf(idea.person)} with ${nameOf(idea.carrier)}, who is slower anyway.`;
		case 'must-fetch':
			return `${rule}, so ${walker} must walk back at some point to fetch ${who}. The better plan spares ${walker} that walk.`;
		case 'left-alone':
			return `${rule}, and is left to cross alone. ${extra > 0 ? `That costs ${extraTrips}` : `The better plan lets ${who} share a trip`}.`;
		case 'idle-guide':
			return `${rule}, so cannot fetch anyone who is left south. The slower ${walker} must walk back to do it.`;
		case 'guide-barred':
			return `${rule}, so cannot come along to bring the torch back. The slower ${walker} must do it.`;
		case 'too-early': {
			const first = guide
				? `${guide} across, to bring the torch back afterwards`
				: `${namesOf(idea.ahead)} across`;
			return `It is too early to send ${namesOf(idea.group)}. First get ${first}. That avoids ${describeCrossing(idea.cost)}.`;
		}
		case 'extra-trip':
			return idea.alone && idea.company
				? `In the slower plan, ${nameOf(idea.alone)} ends up crossing alone, which costs ${extraTrips}. The better plan sends ${nameOf(idea.alone)} with ${namesOf(idea.company)}.`
				: `Over all its trips, the slower plan leaves more places empty, so it takes ${extraTrips} to get everyone across.`;
		case 'extra-crossing':
			return `The slower plan has ${describeCrossing(idea.cost)}, which the better plan does without.`;
	}
}
