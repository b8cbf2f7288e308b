import {MOST_STARS} from '../levels/stars.js';
import type {Setup} from '../puzzle/identity.js';
import type {Extent} from './help.js';
import {isSolved} from './past-runs.js';
import {RuleShelf} from './rule-shelf.js';
import type {Store} from './store.js';

// The one rule for what a player may see of an answer. docs/playing.md states it.

/** Whatever has an answer: a puzzle, or a challenge of the workshop. */
export type Subject = Setup | {challenge: string};

/** `isOpen` says that the whole answer may be drawn unasked. After a tip, for one, it is shown but not open. */
export type Access = {state: 'unsolved' | 'shown' | 'solved'; isOpen: boolean};

const SOLVED: Access = {state: 'solved', isOpen: true};

function accessAfter(seen: Extent | undefined): Access {
	return {state: seen ? 'shown' : 'unsolved', isOpen: seen === 'whole'};
}

export function accessTo(store: Store, subject: Subject, today: string): Access {
	if ('challenge' in subject) {
		const {stars, shownOn} = new RuleShelf(store).recordOf(subject.challenge, today);
		return stars === MOST_STARS ? SOLVED : accessAfter(shownOn === today ? 'whole' : undefined);
	}
	return isSolved(store.summary().listings, subject)
		? SOLVED
		: accessAfter(store.helpOn(subject, today).seen);
}

/** Moves a subject to Shown for the rest of the day. A solved one stays solved. */
export function showAnswer(store: Store, subject: Subject, extent: Extent, today: string): void {
	const {state, isOpen} = accessTo(store, subject, today);
	if (isOpen || (state === 'shown' && extent === 'part')) return;
	if ('challenge' in subject) new RuleShelf(store).note({challenge: subject.challenge, shownOn: today});
	else store.addHelp(subject, {seen: extent, on: today});
}
