import type {Game} from '../levels/game.js';
import {MOST_STARS} from '../levels/stars.js';
import {localDate} from '../puzzle/dates.js';
import type {Setup} from '../puzzle/identity.js';
import {clockOf, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import type {Extent} from './help-log.js';
import type {PlayedGame} from './record.js';
import {isSolved, puzzleCode, statusOf} from './run-index.js';
import type {Result} from './run-log.js';
import type {Store} from './store.js';

// Decides how much of an answer the player may see. docs/playing.md states the rule under "The answer". A run
// is "helped" if any of its moves was made on a day when the player had already been shown some of the
// answer.

/** Something that has an answer: a puzzle with its starting position, or a workshop challenge, by its id. */
export type Subject = Setup | {challenge: string};

export type Access = {
	/**
	 * `solved`: the player has found the answer without help. `shown`: they have not, and have asked to see
	 * some or all of it today. At midnight `shown` goes back to `unsolved`.
	 */
	state: 'unsolved' | 'shown' | 'solved';
	/**
	 * Whether a screen may draw the whole answer without being asked to. After a tip, for example, the state is
	 * `shown` but this is false, because the player has seen only one move.
	 */
	isOpen: boolean;
};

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

/**
 * Records that the player has seen part or all of an answer, which makes its state `shown` for the rest of
 * the day. Does nothing if it is solved, or if they have already seen that much today.
 */
export function showAnswer(store: Store, subject: Subject, extent: Extent, today: string): void {
	const {state, isOpen} = accessTo(store, subject, today);
	if (isOpen || (state === 'shown' && extent === 'part')) return;
	if ('challenge' in subject) store.challenges.add(subject.challenge, {shownOn: today});
	else if (extent !== 'ranking' || !hasSeenRanking(store, subject, today))
		store.help.addSeen(subject, extent, today);
}

/** Whether the ranking of the heuristics is the most that the player has seen of this answer today. */
export function hasSeenRanking(store: Store, setup: Setup, today: string): boolean {
	return store.help.givenFor(setup, today).seen === 'ranking';
}

/** Whether help once kept the player from solving this puzzle, and no longer does because the day is over. */
export function hasHelpExpired(store: Store, setup: Setup, today: string): boolean {
	if (accessTo(store, setup, today).state !== 'unsolved') return false;
	// Releases that kept no log of help still marked their runs as helped.
	const status = statusOf(store.runs.summary().index, puzzleCode(setup));
	return status === 'helped' || store.help.givenFor(setup, today).wasEverSeen;
}

/** The moves made so far, and whether any of them was made with help. */
export type BegunRun = {run: Run; helped: boolean};

/**
 * Whether a move made now counts as helped. This checks the log every time, because the player may have
 * looked at the answer in another window.
 */
export function hasHelpNow(store: Store, game: Game, today: string): boolean {
	return accessTo(store, game, today).state === 'shown';
}

/** Gathers what is saved with a run: its game, and how many clues the player has for that puzzle by now. */
export function playedGameOf(store: Store, game: Game, {run, helped}: BegunRun, today: string): PlayedGame {
	return {game, run, helped, clues: store.help.givenFor(game, today).clues.length};
}

/**
 * What the result screen of a finished run may show. `isHidden` means that the run's own moves must not be
 * drawn. The moves of a helped run may be the answer, so after the day on which it was finished they are
 * hidden whenever the answer itself is not open.
 */
export function accessToResult(
	store: Store,
	{game, run, helped, at}: Result,
	today: string,
): Access & {isHidden: boolean} {
	const {state, isOpen} = accessTo(store, game, today);
	const isShownAndFromToday = state === 'shown' && localDate(new Date(at)) === today;
	const isBestPlan = clockOf(run) === bestFinish(game.puzzle, game.start).cost;
	// If this run is itself a best plan and was finished today, the player has seen the whole answer.
	return {
		state,
		isOpen: isOpen || (isShownAndFromToday && isBestPlan),
		isHidden: helped && !isOpen && !isShownAndFromToday,
	};
}

/**
 * Whether the rule that the player wrote for a workshop challenge counts as written with help, which costs it
 * the third star. It does if the challenge is unsolved and the rule has not been changed since the last day
 * on which the answer was shown. So if the answer is shown on Monday, the rule counts as helped until the
 * player edits it on Tuesday or later. `changedOn` is the date of the last edit, if there has been one since
 * the editor was opened.
 */
export function isRuleHelped(store: Store, challenge: string, today: string, changedOn = ''): boolean {
	const {stars, shownOn} = store.challenges.recordOf(challenge, today);
	return stars < MOST_STARS && shownOn !== undefined && changedOn <= shownOn;
}
