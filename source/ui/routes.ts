import type {Game} from '../levels/game.js';
import type {Run} from '../puzzle/run.js';

/** A screen and what it shows. */
export type Route =
	| {screen: 'menu'}
	| {screen: 'puzzles'}
	| {screen: 'own-puzzle'}
	| {screen: 'help'}
	| {screen: 'play'; game: Game; greeting?: string}
	| {screen: 'result'; game: Game; run: Run}
	| {screen: 'watch'; game: Game};
