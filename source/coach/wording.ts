import {minutes, nameOf, namesOf, withPace} from '../puzzle/phrases.js';
import type {Group, Person, Puzzle} from '../puzzle/puzzle.js';
import type {ForbiddenPairs, Idea, Nudge, Twist} from './claims.js';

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

export function describeIdea(puzzle: Puzzle, idea: Idea): string {
	const paced = (person: Person): string => withPace(puzzle, person);
	const who = 'forbidden' in idea ? nameOf(idea.forbidden.person) : '';
	switch (idea.claim) {
		case 'group-return':
			return `${namesOf(idea.group)} walked back and must cross again; ${paced(idea.better)} could have carried the torch alone.`;
		case 'slow-return':
			return `${paced(idea.walker)} carried the torch back, though ${paced(idea.better)} was there to do it.`;
		case 'needed-back':
			return `${who} ${whyForbidden(idea.forbidden)}, so ${paced(idea.needed)} was needed back to fetch ${nameOf(idea.forbidden.from[0].other)}.`;
		case 'cannot-fetch':
			return `${who} ${whyForbidden(idea.forbidden)}, so cannot take anyone across from the south bank.`;
		case 'free-place':
			return `A place on the bridge was left free; taking ${paced(idea.extra)} too would have saved ${minutes(puzzle, idea.saved)}.`;
		case 'straight-back':
			return `${paced(idea.walker)} crossed alone, and must bring the torch straight back, as ${idea.isFirstOver ? 'nobody else is north' : 'nobody north can do it better'}.`;
		case 'costly-guide': {
			const instead = idea.rider
				? `giving that place to ${nameOf(idea.rider)}`
				: `crossing without ${nameOf(idea.guide)}`;
			return `${paced(idea.guide)} must now walk back with the torch; ${instead} would have saved ${minutes(puzzle, idea.saved)}.`;
		}
		case 'costly-ferry':
			return `Sending ${namesOf(idea.group)} together is not worth it: ${paced(idea.guide)} must now bring the torch back, and cross again.`;
		case 'slow-guide':
			return `${paced(idea.better)} could cross with ${namesOf(idea.company)} in place of ${paced(idea.guide)}, and would walk back faster.`;
		case 'slow-apart':
			return `${paced(idea.slower)} and ${paced(idea.faster)} cross together in every best plan, ${idea.isLater ? 'so keep them both for a later trip' : 'but the mistake splits them up'}.`;
		case 'no-returner': {
			const {walker, children, better} = idea;
			const fastest = children.length > 0 ? 'A child cannot walk back alone, so the fastest' : 'The fastest';
			return `${fastest} who can now bring the torch back is ${paced(walker)}. The better move sends the faster ${paced(better)} to do that.`;
		}
		case 'now-walks-back':
			return `After this move, ${paced(idea.walker)} must at some point walk back and cross again. No best plan asks that of ${nameOf(idea.walker)}.`;
		case 'now-sets-pace':
			return `One trip now goes at the pace of ${paced(idea.person)}. Every best plan avoids that by sending ${nameOf(idea.person)} with ${idea.carrier ? paced(idea.carrier) : 'someone slower'}.`;
		case 'partner-gone':
			return `The mistake sends ${nameOf(idea.partner)} without ${who}, who ${whyForbidden(idea.forbidden)}. Every best plan sends ${nameOf(idea.partner)} and ${who} together${idea.isLater ? ', so keep them both for a later trip' : ''}.`;
		case 'must-fetch':
			return `${paced(idea.walker)} must now make an extra walk back, to fetch ${who}, who ${whyForbidden(idea.forbidden)}.`;
		case 'left-alone':
			return `${who} ${whyForbidden(idea.forbidden)}, and must now cross alone, which no best plan asks of ${who}.`;
		case 'idle-guide':
			return `${paced(idea.walker)} must now do more of the walking back. ${who} is faster, but can no longer fetch anyone: ${who} ${whyForbidden(idea.forbidden)}.`;
		case 'too-early':
			return `${paced(idea.walker)} must now bring the torch back. The faster ${who} could not come along to do it: ${who} ${whyForbidden(idea.forbidden)}.`;
	}
}
