import type {Game} from '../levels/game.js';
import {MOST_STARS} from '../levels/stars.js';
import {localDate} from '../puzzle/dates.js';
import type {Setup} from '../puzzle/identity.js';
import {clockOf, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import type {Extent} from './help-log.js';
import type {PlayedGame} from './record.js';
import {isSolved} from './run-index.js';
import type {Result} from './run-log.js';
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
		const {stars, shownOn} = store.challenges.recordOf(subject.challenge, today);
		return stars === MOST_STARS ? SOLVED : accessAfter(shownOn === today ? 'whole' : undefined);
	}
	return isSolved(store.runs.summary().index, subject)
		? SOLVED
		: accessAfter(store.help.givenFor(subject, today).seen);
}

/** Moves a subject to Shown for the rest of the day. A solved one stays solved. */
export function showAnswer(store: Store, subject: Subject, extent: Extent, today: string): void {
	const {state, isOpen} = accessTo(store, subject, today);
	if (isOpen || (state === 'shown' && extent === 'part')) return;
	if ('challenge' in subject) store.challenges.add(subject.challenge, {shownOn: today});
	else store.help.addSeen(subject, extent, today);
}

/** The moves made so far, and whether any of them was made with help. */
export type BegunRun = {run: Run; helped: boolean};

/** Whether a move made now is made with help. The log is read each time, since another window may have shown the answer. */
export function hasHelpNow(store: Store, game: Game, today: string): boolean {
	return accessTo(store, game, today).state === 'shown';
}

/** A run as it is saved: with its game, and the number of clues that the player has by now. */
export function playedGameOf(store: Store, game: Game, {run, helped}: BegunRun, today: string): PlayedGame {
	return {game, run, helped, clues: store.help.givenFor(game, today).clues.length};
}

/** A helped run's own moves may be the answer, so they are `isHidden` after the day on which they were made. */
export function accessToResult(
	store: Store,
	{game, run, helped, at}: Result,
	today: string,
): Access & {isHidden: boolean} {
	const {state, isOpen} = accessTo(store, game, today);
	const isPaidFor = state === 'shown' && localDate(new Date(at)) === today;
	const isBestPlan = clockOf(run) === bestFinish(game.puzzle, game.start).cost;
	return {state, isOpen: isOpen || (isPaidFor && isBestPlan), isHidden: helped && !isOpen && !isPaidFor};
}

/** Each change to a challenge's rule is a run, and keeps its mark: a helped rule is so until it changes on a later day. */
export function isRuleHelped(store: Store, challenge: string, today: string, changedOn = ''): boolean {
	const {stars, shownOn} = store.challenges.recordOf(challenge, today);
	return stars < MOST_STARS && shownOn !== undefined && changedOn <= shownOn;
}
