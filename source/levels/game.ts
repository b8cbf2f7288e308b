import {OPENING, type Position} from '../puzzle/position.js';
import {createPuzzle, idAt, type Puzzle, type PuzzleDraft} from '../puzzle/puzzle.js';

/** What a finished game counts towards. A daily puzzle adds to the streak if it was begun on its day, or before. */
export type Origin =
	{kind: 'free'} | {kind: 'level'; id: string} | {kind: 'daily'; date: string; onItsDay: boolean};

/** A puzzle as it is offered to a player. */
export type Game = {title: string; puzzle: Puzzle; start: Position; origin: Origin};

const CAST =
	'Ada Ben Cleo Dev Eli Fay Gus Hana Ivo Jo Kai Lena Max Nia Omar Pia Quin Rosa Sam Tess Uma Vic Wren Xia Yuri Zoe'.split(
		' ',
	);

/** People without a name get one that starts with their letter. */
export function createGame(title: string, draft: PuzzleDraft, origin: Origin = {kind: 'free'}): Game {
	const isNamed = draft.names?.some((name, index) => name && name !== idAt(index));
	return {title, puzzle: createPuzzle(isNamed ? draft : {...draft, names: CAST}), start: OPENING, origin};
}

/** A game as it counts when a try begins today, however long ago it was first opened. */
export function begunOn(game: Game, today: string): Game {
	const {origin} = game;
	return origin.kind === 'daily' ? {...game, origin: {...origin, onItsDay: origin.date === today}} : game;
}
