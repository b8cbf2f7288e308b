import {lessonGames} from '../levels/backwards.js';
import {accessTo, type Subject, showAnswer} from '../progress/answers.js';
import type {Extent} from '../progress/help-log.js';
import type {Store} from '../progress/store.js';
import {listed} from '../puzzle/text.js';
import type {Route, ScreenProps} from './routes.js';

// Which screens give away an answer, and the question that the player is asked before seeing one.

/**
 * What a screen or a key gives away. `subjects` are the puzzles or workshop challenges concerned, and
 * `extent` says whether part or all of the answer is shown. `name` is given the subjects that are unsolved,
 * and returns the words that follow "Show" in the question, such as "the answer".
 */
export type Answer = {
	subjects: readonly Subject[];
	extent: Extent;
	name: (unsolved: readonly Subject[]) => string;
};

export function wholeAnswerTo(subject: Subject): Answer {
	return {subjects: [subject], extent: 'whole', name: () => 'the answer'};
}

export function rankingOn(subject: Subject): Answer {
	const name = (): string => 'how the heuristics play, which gives away the answer to this one puzzle';
	return {subjects: [subject], extent: 'ranking', name};
}

/** The lesson gives away puzzles other than the one in view, so the question must name them. */
function answerToLesson(): Answer {
	const games = lessonGames();
	const name = (unsolved: readonly Subject[]): string => {
		const titles = games.filter((game) => unsolved.includes(game)).map(({title}) => `"${title}"`);
		return `the lesson, which gives away the answer to ${listed(titles)}`;
	};
	return {subjects: games, extent: 'whole', name};
}

/**
 * What a screen reveals. A screen that always shows an answer has a function, which says from the screen's
 * props what answer that is. "Only what is allowed" is for a screen that calls `accessTo` itself, and leaves
 * out whatever the player may not see.
 */
type Reveals<Props> = 'nothing' | 'only what is allowed' | ((props: Props) => Answer);

/** What each screen reveals. The type requires an entry for every screen, so none can be forgotten. */
export const REVEALS: {[Name in Route['screen']]: Reveals<ScreenProps<Name>>} = {
	review: ({run}) => wholeAnswerTo(run),
	retry: ({run}) => wholeAnswerTo(run),
	'best-finish': ({run}) => wholeAnswerTo(run),
	explorer: ({run}) => ({...wholeAnswerTo(run), name: () => 'what every move costs'}),
	'challenge-answer': ({challenge}) => wholeAnswerTo({challenge: challenge.id}),
	lab: ({game}) => rankingOn(game),
	backwards: answerToLesson,

	play: 'only what is allowed',
	'chosen-game': 'only what is allowed',
	result: 'only what is allowed',
	ranking: 'only what is allowed',
	drills: 'only what is allowed',
	help: 'only what is allowed',

	menu: 'nothing',
	campaign: 'nothing',
	puzzles: 'nothing',
	'own-puzzle': 'nothing',
	daily: 'nothing',
	calendar: 'nothing',
	'saved-games': 'nothing',
	clues: 'nothing',
	share: 'nothing',
	beat: 'nothing',
	workshop: 'nothing',
	'rule-editor': 'nothing',
	'line-builder': 'nothing',
	'rule-name': 'nothing',
	'rule-replay': 'nothing',
	stats: 'nothing',
	history: 'nothing',
	notice: 'nothing',
};

/** The answer that opening this screen would give away, if any. */
export function answerOn(route: Route): Answer | undefined {
	const reveals = REVEALS[route.screen] as Reveals<Route>;
	return typeof reveals === 'function' ? reveals(route) : undefined;
}

/** Records that the player has seen this answer today. */
export function recordShown(store: Store, {subjects, extent}: Answer, today: string): void {
	for (const subject of subjects) showAnswer(store, subject, extent, today);
}

/**
 * The key that confirms the question when the player asked with Enter or a digit. A player who asked with a
 * letter confirms by pressing that letter again.
 */
export const YES = 'y';

/**
 * The question to ask before showing an answer, as two paragraphs. Returns undefined if every subject is
 * solved, or the player has already seen some of its answer today, since looking then costs nothing. `letter`
 * is the key that asked for the answer, if a letter did.
 */
export function questionBefore(
	{subjects, name}: Answer,
	store: Store,
	today: string,
	letter?: string,
): string[] | undefined {
	const unsolved = subjects.filter((subject) => accessTo(store, subject, today).state === 'unsolved');
	if (unsolved.length === 0) return undefined;
	return [
		`Show ${name(unsolved)}? That counts as help, so you cannot get full marks (3 stars, or "solved") on that puzzle until tomorrow.`,
		`Press ${letter ? `${letter} again` : YES} to show it, or Esc to cancel.`,
	];
}
