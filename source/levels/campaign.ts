import {maskOf} from '../puzzle/position.js';
import type {Level} from './chapters/level.js';
import {PLAIN_LEVELS} from './chapters/plain.js';
import {TWISTED_LEVELS} from './chapters/twisted.js';
import {createGame, type Game} from './game.js';

export const LEVELS: readonly Level[] = [...PLAIN_LEVELS, ...TWISTED_LEVELS];

/** Turns a level's description into a game that can be played. */
export function levelGame(level: Level): Game {
	const {id, title, start} = level;
	const game = createGame(`Level ${LEVELS.indexOf(level) + 1}: ${title}`, level, {kind: 'level', id});
	if (!start) return game;
	const north = maskOf(game.puzzle.people.filter((person) => start.north.includes(person.id)));
	return {...game, start: {north, torch: start.torch}};
}

export function levelOf({origin}: Game): Level | undefined {
	return origin.kind === 'level' ? LEVELS.find((level) => level.id === origin.id) : undefined;
}
