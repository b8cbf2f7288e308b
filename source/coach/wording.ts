import {duration, nameOf, namesOf, withPace} from '../puzzle/phrases.js';
import {fromTicks, type Group, type Person, type Puzzle} from '../puzzle/puzzle.js';
import type {ForbiddenPairs, Idea, Nudge, Twist} from './claims.js';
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
			return `${nudge.isInEvery ? 'Every best move here includes' : 'Several moves are best. At least one includes'} ${nameOf(nudge.person)}.`;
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

/** What a crossing in a ledger costs, such as "walk back by Ben (4 min)". */
function describeCost(puzzle: Puzzle, {pacer, from}: PacedCrossing): string {
	return from === 'north'
		? `walk back by ${withPace(puzzle, pacer)}`
		: `trip at ${nameOf(pacer)}'s pace (${duration(puzzle, pacer.time)})`;
}

/**
 * Says what a mistake costs and why, in words that a player could use on the next puzzle. `extra` is how many
 * more crossings the plan after it has than the better plan.
 */
export function describeIdea(puzzle: Puzzle, idea: Idea, extra: number): string {
	const extraTrips = extra === 2 ? 'an extra trip and an extra walk back' : `${extra} extra crossings`;
	const time = (person: Person): string => duration(puzzle, person.time);
	const paced = (person: Person): string => withPace(puzzle, person);
	const who = 'forbidden' in idea ? nameOf(idea.forbidden.person) : '';
	const rule = 'forbidden' in idea ? `${who} ${whyForbidden(idea.forbidden)}` : '';
	const walker = 'walker' in idea ? nameOf(idea.walker) : '';
	switch (idea.claim) {
		case 'group-return':
			return `Whoever walks back must cross again, and one is enough to carry the torch. ${nameOf(idea.better)} could do it alone, in ${time(idea.better)}.`;
		case 'slow-return':
			return `${walker} takes ${time(idea.walker)} to bring the torch back, and must then cross again. ${nameOf(idea.better)} brings it back in only ${time(idea.better)}.`;
		case 'needed-back': {
			const waiting = nameOf(idea.forbidden.from[0].other);
			return `${rule}, so ${who}'s walk back (${time(idea.forbidden.person)}) cannot fetch ${waiting}. ${nameOf(idea.needed)} can fetch ${waiting} at once.`;
		}
		case 'cannot-fetch':
			return `${rule}, so cannot fetch anyone who is waiting. ${who} spends ${time(idea.forbidden.person)} walking back, only to cross again.`;
		case 'free-place':
			return `The bridge had room for ${nameOf(idea.extra)} too. Leaving that place empty costs ${extra > 0 ? extraTrips : `${duration(puzzle, idea.saved)}, because ${paced(idea.extra)} must join a later trip`}.`;
		case 'straight-back':
			return `${walker} crosses alone and must bring the torch straight back, so you spend ${duration(puzzle, 2 * idea.walker.time)} and get nobody across.`;
		case 'costly-guide':
			return `${paced(idea.guide)} must now walk back and cross again, so taking ${nameOf(idea.guide)} now gains nothing. ${idea.rider ? `Give that place to ${nameOf(idea.rider)}` : `Leave ${nameOf(idea.guide)} for later`}.`;
		case 'costly-ferry':
			return `After ${namesOf(idea.group)} cross, ${paced(idea.guide)} must walk back and cross again. That costs more than sending them together saves.`;
		case 'slow-guide':
			return `${nameOf(idea.guide)} must now walk back with the torch, which takes ${time(idea.guide)}. ${nameOf(idea.better)} could go in ${nameOf(idea.guide)}'s place, and takes only ${time(idea.better)}.`;
		case 'slow-apart': {
			const [faster, slower] = [idea.faster, idea.slower].map((person) => fromTicks(puzzle, person.time));
			const waits = faster === slower ? 'twice' : `for one and ${slower} for the other`;
			return `${nameOf(idea.faster)} and ${nameOf(idea.slower)} now cross apart, so you wait ${time(idea.faster)} ${waits}. Together they take only ${slower}.`;
		}
		case 'no-returner': {
			const fastest =
				idea.children.length > 0 ? 'A child cannot walk back alone, so the fastest' : 'The fastest';
			return `${fastest} who can now bring the torch back is ${paced(idea.walker)}. Take ${nameOf(idea.better)} across, and that walk takes only ${time(idea.better)}.`;
		}
		case 'slower-walker':
			return `After that move, ${paced(idea.walker)} walks back and has to cross again. The better plan ${idea.instead ? `gives that walk to the faster ${paced(idea.instead)}` : 'does without that walk'}.`;
		case 'own-pace':
			return `After that move, you wait ${time(idea.person)} for ${nameOf(idea.person)}. The better plan sends ${nameOf(idea.person)} beside the slower ${paced(idea.carrier)}, where ${nameOf(idea.person)} adds no time.`;
		case 'must-fetch':
			return `${rule}, so ${walker} must now make an extra walk back (${time(idea.walker)}) to fetch ${who}.`;
		case 'left-alone':
			return `${rule}, and is left to cross alone. ${extra > 0 ? `That costs ${extraTrips}` : `That takes ${time(idea.forbidden.person)}, where the better plan lets ${who} share a trip`}.`;
		case 'idle-guide':
			return `${rule}, so cannot fetch ${namesOf(
				idea.forbidden.from.map(({other}) => other),
				'or',
			)}. The slower ${walker} must make an extra walk back (${time(idea.walker)}).`;
		case 'guide-barred':
			return `${rule}, so cannot come along to bring the torch back. ${walker} must do it, and takes ${time(idea.walker)} to ${who}'s ${fromTicks(puzzle, idea.forbidden.person.time)}.`;
		case 'too-early': {
			const first = idea.guide
				? `${nameOf(idea.guide)} across, to bring the torch back afterwards`
				: `${namesOf(idea.ahead)} across`;
			return `The right group, but too early. First get ${first}. Going now costs an extra ${describeCost(puzzle, idea.cost)}.`;
		}
		case 'extra-trip':
			return idea.alone && idea.company
				? `After that move, ${nameOf(idea.alone)} ends up crossing alone, which costs ${extraTrips}. The better plan sends ${nameOf(idea.alone)} with ${namesOf(idea.company)}.`
				: `That move leads to more empty places on the bridge, so it takes ${extraTrips} to get everyone across.`;
		case 'extra-crossing':
			return `That move leads to an extra ${describeCost(puzzle, idea.cost)}, which the better plan avoids.`;
	}
}
