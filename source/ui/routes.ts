import type {NamedHeuristic} from '../heuristics/heuristic.js';
import type {Game} from '../levels/game.js';
import type {BegunRun} from '../progress/answers.js';
import type {Clue} from '../progress/help-log.js';
import type {Result} from '../progress/run-log.js';
import type {SavedGame} from '../progress/saved-games.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import type {Run} from '../puzzle/run.js';
import type {Challenge} from '../workshop/challenges.js';
import type {Phrase} from '../workshop/phrases.js';
import type {Rule, RuleLine} from '../workshop/rule.js';

/** The screen that a chosen puzzle opens on. */
export type Purpose = 'play' | 'lab';

/** A row of a menu. A `detail` is quiet until its row is chosen; a `figure` is shown as it is. A `heading` stands above the row. */
export type Choice = {
	label: string;
	heading?: string;
	detail?: string;
	figure?: string;
	hotkey?: string;
	/** It is told the hotkey, if that is how it was chosen. */
	choose: (hotkey?: string) => void;
};

/** A screen and what it shows. */
export type Route =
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
	/** `from` is the start of an earlier try, to go on from in a new one. */
	| {screen: 'play'; game: Game; saved?: SavedGame; from?: BegunRun; greeting?: string}
	| {screen: 'result'; result: Result; isFresh?: boolean}
	| {screen: 'best-finish'; run: Run; isDetour?: boolean; onAccept?: (finished: Run, today: string) => void}
	| {screen: 'review'; title: string; run: Run; autoplay?: boolean}
	| {screen: 'retry'; game: Game; run: Run}
	| {screen: 'lab'; game: Game}
	| {screen: 'beat'; heuristic: NamedHeuristic; puzzle: Puzzle}
	/** `played` marks the move that was made in the position that it opens on. */
	| {screen: 'explorer'; run: Run; played?: Group}
	| {screen: 'backwards'}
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
	| {screen: 'notice'; title: string; text: string; choices?: Choice[]};

export type ScreenProps<Name extends Route['screen']> = Omit<Extract<Route, {screen: Name}>, 'screen'>;
