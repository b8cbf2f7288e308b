import {minutes, nameOf, namesOf, withPace} from '../puzzle/phrases.js';
import type {Group, Person, Puzzle} from '../puzzle/puzzle.js';
import type {ForbiddenPairs, Idea, Nudge, Twist} from './claims.js';

// The coach's sentences. claims.ts says exactly what each one claims.

const RETURNS = {
	all: 'The walk back gets nobody across, so keep it cheap.',
	none: 'The quickest walk back is not the one to take. Who is needed south?',
	'not-all': 'More than one walk back works here, and not only the quickest.',
	some: 'No walk back is better than the quickest.',
};

/** Ends of sentences about one best plan, for when other best plans may differ. */
const GUIDES = {
	none: 'nobody you send next walks back',
	one: 'just one of those you send next walks back',
	several: 'two or more of those you send next walk back',
};

/** Advice that is true of every best plan. */
const SURE_GUIDES = {
	none: 'Someone north can bring the torch back, so send people who will stay.',
	one: 'Of those you send next, just one walks back. Choose that guide first.',
	several: 'Plan ahead: send two or more people who will walk back, now or later.',
};

export function wordNudge(nudge: Nudge): string {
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
			if (nudge.scope === 'every') return SURE_GUIDES[nudge.count];
			return `${nudge.scope === 'varies' ? 'More than one way works. In one' : 'In one best plan'}, ${GUIDES[nudge.count]}.`;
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
function whyForbidden({from}: ForbiddenPairs): string {
	const reasons = Object.entries(REASONS).flatMap(([name, word]) => {
		const others = from.filter(({twist}) => twist === name).map(({other}) => other);
		return others.length > 0 ? word(others) : [];
	});
	return `is ${reasons.join(', and ')}`;
}

export function wordIdea(puzzle: Puzzle, idea: Idea): string {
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
			return `${who} ${whyForbidden(idea.forbidden)}, so can fetch nobody from the south bank.`;
		case 'free-place':
			return `A place on the bridge was left free; taking ${paced(idea.extra)} too would have saved ${minutes(puzzle, idea.saved)}.`;
		case 'straight-back':
			return `${paced(idea.walker)} crossed alone with ${idea.isFirstOver ? 'nobody' : 'no better guide'} waiting north, and must bring the torch straight back.`;
		case 'costly-guide': {
			const instead = idea.rider
				? `giving that place to ${nameOf(idea.rider)}`
				: `crossing without ${nameOf(idea.guide)}`;
			return `As a guide ${paced(idea.guide)} must walk back, which does not pay; ${instead} was ${minutes(puzzle, idea.saved)} faster.`;
		}
		case 'costly-ferry':
			return `As a guide ${paced(idea.guide)} must walk back and cross again, which costs more than sending ${namesOf(idea.group)} together saves.`;
		case 'slow-guide':
			return `${paced(idea.better)} ${puzzle.twists ? 'may' : 'could'} cross with ${namesOf(idea.company)} too, and is a quicker guide than ${paced(idea.guide)}; that saves ${minutes(puzzle, idea.saved)}.`;
		case 'free-ride':
			return `${paced(idea.rider)} could have had ${nameOf(idea.instead)}'s place without slowing the group, which would have saved ${minutes(puzzle, idea.saved)}.`;
		case 'slow-apart':
			return idea.isAllowed
				? `${paced(idea.slower)} and ${paced(idea.faster)} may cross together, and do in every best plan; now both times are paid.`
				: `${paced(idea.slower)} and ${paced(idea.faster)} now cross apart, so both times are paid; every best plan sends them together.`;
		case 'no-returner': {
			const {walker, children, isAvoidable} = idea;
			const cause =
				children.length > 0
					? `A child cannot walk back alone, so ${namesOf(children)} cannot bring the torch back, and no adult north is faster than ${paced(walker)}`
					: `This group went before anyone faster than ${paced(walker)} was north to bring the torch back`;
			return `${cause}${isAvoidable && children.length === 0 ? '; every best plan has a quicker walk back here' : ''}.`;
		}
		case 'now-walks-back':
			return `${paced(idea.walker)} must now walk back and cross again, which no best plan asks of ${nameOf(idea.walker)}.`;
		case 'now-sets-pace':
			return `${paced(idea.person)} now sets the pace of a trip; in every best plan ${nameOf(idea.person)} rides free with ${idea.carrier ? paced(idea.carrier) : 'someone slower'}.`;
		case 'partner-gone':
			return `This uses up ${nameOf(idea.partner)}. Every best plan saves ${nameOf(idea.partner)} for ${who}, who ${whyForbidden(idea.forbidden)}.`;
		case 'must-fetch':
			return `${paced(idea.walker)} must now make an extra walk back, to fetch ${who}, who ${whyForbidden(idea.forbidden)}.`;
		case 'left-alone':
			return `${who} ${whyForbidden(idea.forbidden)}, and must now cross alone; every best plan finds ${who} company.`;
		case 'idle-guide':
			return `${who} ${whyForbidden(idea.forbidden)}, so can fetch nobody who is left, and ${paced(idea.walker)} must make an extra walk back.`;
		case 'too-early':
			return `${paced(idea.forbidden.person)} ${whyForbidden(idea.forbidden)}, so stayed south. That leaves the torch to ${paced(idea.walker)}.`;
	}
}
