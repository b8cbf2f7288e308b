import type {Random} from '../puzzle/random.js';
import {createGame, type Game} from './game.js';

export function randomGame(random: Random): Game {
	const times = Array.from({length: random(4, 6)}, (_, place) => (place < 2 ? random(1, 6) : random(4, 25)));
	return createGame('Random puzzle', {times: times.sort((one, other) => one - other)});
}
