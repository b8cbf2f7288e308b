import {OPENING, type Position} from '../puzzle/position.js';
import {createPuzzle, idAt, type Puzzle, type PuzzleDraft} from '../puzzle/puzzle.js';

/**
 * Where a game came from, which decides what finishing it counts towards. `onItsDay` says whether a daily
 * puzzle was begun on its own date. A daily adds to the player's streak if it was begun on that date or
 * earlier.
 */
export type Origin =
	{kind: 'free'} | {kind: 'level'; id: string} | {kind: 'daily'; date: string; onItsDay: boolean};

/** A puzzle as it is offered to a player. */
export type Game = {title: string; puzzle: Puzzle; start: Position; origin: Origin};

const CAST =
	'Ada Ben Cleo Dev Eli Fay Gus Hana Ivo Jo Kai Lena Max Nia Omar Pia Quin Rosa Sam Tess Uma Vic Wren Xia Yuri Zoe'.split(
		' ',
	);

/**
 * If the draft names nobody, the first 26 people get names that start with their ids: Ada for A, Ben for B.
 */
export function createGame(title: string, draft: PuzzleDraft, origin: Origin = {kind: 'free'}): Game {
	const isNamed = draft.names?.some((name, index) => name && name !== idAt(index));
	return {title, puzzle: createPuzzle(isNamed ? draft : {...draft, names: CAST}), start: OPENING, origin};
}

/**
 * Updates a daily's `onItsDay` for an attempt that begins today. The game may have been opened on an earlier
 * day, for example just before midnight.
 */
export function begunOn(game: Game, today: string): Game {
	const {origin} = game;
	return origin.kind === 'daily' ? {...game, origin: {...origin, onItsDay: origin.date === today}} : game;
}
