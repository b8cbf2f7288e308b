import type {Contestant} from '../heuristics/contestants.js';
import type {Game} from '../levels/game.js';
import type {Result, SavedGame} from '../progress/store.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import type {Run} from '../puzzle/run.js';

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
	| {screen: 'daily-game'; game: Game}
	| {screen: 'saved-games'}
	| {screen: 'drills'}
	| {screen: 'stats'}
	| {screen: 'share'; text: string}
	| {screen: 'play'; game: Game; saved?: SavedGame; from?: Run; greeting?: string}
	| {screen: 'result'; result: Result; isFresh?: boolean}
	| {screen: 'solution'; run: Run; onAccept: (finished: Run) => void}
	| {screen: 'review'; title: string; run: Run; autoplay?: boolean}
	| {screen: 'retry'; game: Game; run: Run}
	| {screen: 'lab'; game: Game}
	| {screen: 'beat'; contestant: Contestant; puzzle: Puzzle}
	| {screen: 'watch'; run: Run; isDetour?: boolean}
	| {screen: 'explorer'; run: Run; played?: Group}
	| {screen: 'backwards'};

/** Screens whose code loads when one of them is first opened. */
export type LaterRoute = {screen: 'history'} | {screen: 'calendar'};

const LATER: Record<LaterRoute['screen'], true> = {history: true, calendar: true};

export function isLater(route: Route): route is LaterRoute {
	return route.screen in LATER;
}
