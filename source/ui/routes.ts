import type {NamedHeuristic} from '../heuristics/heuristic.js';
import type {Game} from '../levels/game.js';
import type {Clue} from '../progress/help-log.js';
import type {Result} from '../progress/run-log.js';
import type {SavedGame} from '../progress/saved-games.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import type {Run} from '../puzzle/run.js';
import type {Challenge} from '../workshop/challenges.js';
import type {Phrase} from '../workshop/phrases.js';
import type {Rule, RuleLine} from '../workshop/rule.js';
import type {Choice} from './components/choice.js';

/** The screen that a chosen puzzle opens on. */
export type Purpose = 'play' | 'lab';

/** A screen and what it shows. */
export type Route = FirstRoute | LaterRoute;

export type FirstRoute =
	| {screen: 'menu'}
	| {screen: 'puzzles'; purpose: Purpose}
	| {screen: 'own-puzzle'; purpose: Purpose}
	| {screen: 'help'}
	| {screen: 'campaign'}
	| {screen: 'daily'; date?: string}
	| {screen: 'chosen-game'; game: Game}
	| {screen: 'clues'; clues: readonly Clue[]}
	| {screen: 'saved-games'}
	| {screen: 'drills'}
	| {screen: 'stats'}
	| {screen: 'share'; text: string}
	| {screen: 'play'; game: Game; saved?: SavedGame; from?: Run; greeting?: string}
	| {screen: 'result'; result: Result; isFresh?: boolean}
	| {screen: 'solution'; run: Run; onAccept: (finished: Run, today: string) => void}
	| {screen: 'review'; title: string; run: Run; autoplay?: boolean}
	| {screen: 'retry'; game: Game; run: Run}
	| {screen: 'lab'; game: Game}
	| {screen: 'beat'; heuristic: NamedHeuristic; puzzle: Puzzle}
	| {screen: 'watch'; run: Run; isDetour?: boolean}
	| {screen: 'explorer'; run: Run; played?: Group}
	| {screen: 'backwards'};

/** Screens whose code loads when one of them is first opened. */
export type LaterRoute =
	| {screen: 'history'}
	| {screen: 'calendar'}
	| {screen: 'workshop'}
	| {screen: 'rule-editor'; name: string; rule: Rule; challenge?: Challenge}
	/** With an `ending`, only the condition is built, and the line keeps that group. */
	| {
			screen: 'line-builder';
			start: Phrase;
			ending?: string;
			capacity: number;
			onDone: (line: RuleLine) => void;
	  }
	| {screen: 'challenge-answer'; challenge: Challenge}
	| {screen: 'rule-name'; name: string; onDone: (name: string) => void}
	| {screen: 'rule-replay'; rule: Rule; game: Game}
	| {screen: 'damaged-rule'; path: string; fault: string}
	| {screen: 'question'; title: string; text: string; choices: Choice[]};

export type LaterProps<Name extends LaterRoute['screen']> = Extract<LaterRoute, {screen: Name}>;

const LATER: Record<LaterRoute['screen'], true> = {
	history: true,
	calendar: true,
	workshop: true,
	'rule-editor': true,
	'line-builder': true,
	'rule-name': true,
	'challenge-answer': true,
	'rule-replay': true,
	'damaged-rule': true,
	question: true,
};

export function isLater(route: Route): route is LaterRoute {
	return route.screen in LATER;
}
