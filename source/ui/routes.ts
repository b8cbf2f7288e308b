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

/** Why the player is choosing a puzzle: to play it, or to watch heuristics play it in the Lab. */
export type Purpose = 'play' | 'lab';

/**
 * A row of a menu. `figure` and `detail` both follow the label, but `detail` is dimmed unless the row is
 * highlighted. `heading` goes on a line of its own above the row.
 */
export type Choice = {
	label: string;
	heading?: string;
	detail?: string;
	figure?: string;
	hotkey?: string;
	/** Called when the row is chosen. It is passed the hotkey if the player chose the row by pressing that. */
	choose: (hotkey?: string) => void;
};

/** A screen and what it shows. */
export type Route =
	| {screen: 'menu'}
	| {screen: 'puzzles'; purpose: Purpose}
	| {screen: 'own-puzzle'; purpose: Purpose}
	| {screen: 'help'; topic?: HelpTopic}
	| {screen: 'campaign'}
	| {screen: 'daily'; date?: string}
	| {screen: 'chosen-game'; game: Game}
	| {screen: 'clues'; clues: readonly Clue[]}
	| {screen: 'saved-games'}
	| {screen: 'drills'}
	| {screen: 'stats'}
	| {screen: 'share'; text: string}
	/** `from` holds the first moves of an earlier attempt, for the new attempt to continue from. */
	| {screen: 'play'; game: Game; saved?: SavedGame; from?: BegunRun; greeting?: string}
	| {screen: 'result'; result: Result; isFresh?: boolean}
	| {screen: 'ranking'; result: Result}
	| {screen: 'best-finish'; run: Run; isDetour?: boolean; onAccept?: (finished: Run, today: string) => void}
	| {screen: 'review'; title: string; run: Run; autoplay?: boolean}
	| {screen: 'retry'; game: Game; run: Run}
	| {screen: 'lab'; game: Game}
	| {screen: 'beat'; heuristic: NamedHeuristic; puzzle: Puzzle}
	/**
	 * The explorer opens at the end of `run`. `played` is the move that the player made there, which it labels.
	 */
	| {screen: 'explorer'; run: Run; played?: Group}
	| {screen: 'backwards'}
	| {screen: 'history'}
	| {screen: 'calendar'}
	| {screen: 'workshop'}
	| {screen: 'rule-editor'; name: string; rule: Rule; challenge?: Challenge}
	/**
	 * `ending` is the part of an existing rule line that says which group to send. If it is given, the player
	 * builds only a new condition, and the line keeps that ending.
	 */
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
	| {screen: 'notice'; title: string; text: string; choices?: Choice[]; topic?: HelpTopic};

/** A part of the game that has keys of its own, and so its own page of help. */
export type HelpTopic = 'workshop' | 'lab';

export type ScreenProps<Name extends Route['screen']> = Omit<Extract<Route, {screen: Name}>, 'screen'>;
