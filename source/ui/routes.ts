import type {Contestant} from '../heuristics/contestants.js';
import type {Game} from '../levels/game.js';
import type {SavedGame} from '../progress/store.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import type {Run} from '../puzzle/run.js';

/** The screen that a chosen puzzle opens on. */
export type Purpose = 'play' | 'lab';

/** A screen and what it shows. */
export type Route =
	| {screen: 'menu'}
	| {screen: 'puzzles'; purpose: Purpose}
	| {screen: 'own-puzzle'; purpose: Purpose}
	| {screen: 'help'}
	| {screen: 'campaign'}
	| {screen: 'daily'}
	| {screen: 'saved-games'}
	| {screen: 'drills'}
	| {screen: 'stats'}
	| {screen: 'share'; text: string}
	| {screen: 'play'; game: Game; saved?: SavedGame; greeting?: string}
	| {screen: 'result'; game: Game; run: Run; helped: boolean}
	| {screen: 'solution'; run: Run; onAccept: (finished: Run) => void}
	| {screen: 'review'; title: string; run: Run; autoplay?: boolean}
	| {screen: 'retry'; game: Game; run: Run}
	| {screen: 'lab'; game: Game}
	| {screen: 'beat'; contestant: Contestant; puzzle: Puzzle}
	| {screen: 'watch'; run: Run; isDetour?: boolean}
	| {screen: 'explorer'; run: Run; played?: Group}
	| {screen: 'backwards'};
