import type {PuzzleDraft} from '../puzzle/puzzle.js';
import {createGame, type Game} from './game.js';

// The ready-made puzzles that are offered in free play.

const CLASSICS: Record<string, PuzzleDraft> = {
	'The classic': {times: [1, 2, 5, 10], limit: 17},
	'The textbook four': {times: [1, 2, 10, 11]},
	'One hour': {times: [5, 10, 20, 25], limit: 60},
	'The family': {times: [1, 3, 6, 8, 12], limit: 30, unit: 'seconds'},
	'Three abreast': {times: [1, 2, 4, 6, 8, 9], capacity: 3},
	'The caravan': {times: [1, 2, 3, 12, 13, 14, 20, 21, 22], capacity: 3},
};

export function classicGames(): Game[] {
	return Object.entries(CLASSICS).map(([title, draft]) => createGame(title, draft));
}
