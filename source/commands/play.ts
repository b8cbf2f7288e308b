import {createGame} from '../levels/game.js';
import {InputError} from '../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../puzzle/limits.js';
import {isFinished} from '../puzzle/position.js';
import type {Invocation} from './flags.js';
import {openGame} from './interactive.js';
import {showTableProgress} from './meter.js';
import {warn, withAdvice} from './output.js';
import {readDraft, readStart} from './puzzle-input.js';

export async function run(invocation: Invocation): Promise<void> {
	const {flags} = invocation;
	showTableProgress();
	// The game is about to fill the terminal and hide any warnings about the input, so it shows them again
	// itself.
	const notices: string[] = [];
	const draft = await readDraft(invocation, (message, advice) => {
		notices.push(withAdvice(message, advice));
		warn(message, advice);
	});
	checkHeadcount(draft.times.length, MAX_PEOPLE.play, 'in play');
	const game = createGame('Your puzzle', draft);
	const start = readStart(game.puzzle, draft, flags);
	if (isFinished(game.puzzle, start))
		throw new InputError('Everyone is already north. Leave someone out of --north.');
	await openGame(flags, {screen: 'play', game: {...game, start}, greeting: notices.join(' ')});
}
