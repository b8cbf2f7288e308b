import type {Game} from '../levels/game.js';
import type {Run} from '../puzzle/run.js';
import {accessTo} from './answers.js';
import {triesAt} from './past-runs.js';
import type {Attempt} from './record.js';
import {type Result, type Store, uniqueWord} from './store.js';

/** A run with its marks as they stand. They are read afresh, since another window may have shown some help. */
export function attemptOf(store: Store, game: Game, run: Run, today: string): Attempt {
	const helped = accessTo(store, game, today).state === 'shown';
	return {game, run, helped, clues: store.helpOn(game, today).clues.length};
}

/** Logs a finished run in place of its saved game. */
export function finishRun(store: Store, attempt: Attempt, at: Date, slot?: string): Result {
	const id = uniqueWord();
	// If the log cannot be written, the saved game is all that is left of the run.
	if (store.addRun(attempt, at, id)) store.dropGame(slot);
	return {...attempt, id, at: at.getTime(), ...triesAt(store.summary().listings, attempt.game)};
}
