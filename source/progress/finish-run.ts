import {localDate} from '../levels/calendar.js';
import {clockOf} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import {triesAt} from './past-runs.js';
import type {Attempt} from './record.js';
import type {Result, Store} from './store.js';

/** Logs a finished run in place of its saved game. Help is read afresh, since another window may have shown some. */
export function finishRun(
	store: Store,
	{game, run, helped}: Omit<Attempt, 'clues'>,
	at: Date,
	slot?: string,
): Result {
	const {clues, seen} = store.helpOn(game, localDate(at));
	const attempt = {game, run, helped: helped || Boolean(seen), clues: clues.length};
	const earlier = triesAt(store.summary().listings, game);
	// If the log cannot be written, the saved game is all that is left of the run.
	if (store.addRun(attempt, at)) store.dropGame(slot);
	const isOptimal = clockOf(run) === bestFinish(game.puzzle, game.start).cost;
	return {...attempt, at: at.getTime(), tries: [...earlier, isOptimal]};
}
