import {parseWords} from '../formats/arguments.js';
import {parseCapacity, parseTime} from '../formats/numbers.js';
import {createGame} from '../levels/game.js';
import {checkHeadcount, MAX_PEOPLE} from '../puzzle/limits.js';
import type {Invocation} from './flags.js';
import {openGame} from './interactive.js';

export async function run({words, flags}: Invocation): Promise<void> {
	const draft = parseWords(words);
	checkHeadcount(draft.times.length, MAX_PEOPLE.play, 'in play');
	if (flags.capacity !== undefined) draft.capacity = parseCapacity(flags.capacity);
	if (flags.limit !== undefined) draft.limit = parseTime(flags.limit, 'The torch limit');
	await openGame(flags, {screen: 'play', game: createGame('Your puzzle', draft)});
}
