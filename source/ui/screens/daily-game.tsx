import {type ReactElement, useState} from 'react';
import {kindOf} from '../../levels/daily.js';
import type {Game} from '../../levels/game.js';
import type {Result, Store} from '../../progress/store.js';
import {useShell} from '../shell.js';
import {PlayScreen} from './play.js';
import {ResultScreen} from './result/result.js';

function solvingRun(store: Store, {origin, puzzle}: Game): Result | undefined {
	const offset = origin.kind === 'daily' && store.summary().dailies[kindOf(puzzle)][origin.date];
	return typeof offset === 'number' ? store.resultAt(offset) : undefined;
}

/** A daily puzzle to play, or its result if it is already solved. */
export function DailyGameScreen({game}: {game: Game}): ReactElement {
	const {store} = useShell();
	const [result] = useState(() => solvingRun(store, game));
	return result ? <ResultScreen result={result} /> : <PlayScreen game={game} />;
}
