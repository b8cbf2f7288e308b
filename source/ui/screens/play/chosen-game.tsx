import {type ReactElement, useState} from 'react';
import {kindOf} from '../../../levels/daily.js';
import type {Game} from '../../../levels/game.js';
import type {Result} from '../../../progress/run-log.js';
import type {Store} from '../../../progress/store.js';
import {identityOf} from '../../../puzzle/identity.js';
import {useShell} from '../../shell.js';
import {ResultScreen} from '../result/result.js';
import {PlayScreen} from './play.js';

function solvingRun(store: Store, {origin, puzzle}: Game): Result | undefined {
	const offset = origin.kind === 'daily' && store.runs.summary().dailies[kindOf(puzzle)][origin.date];
	return typeof offset === 'number' ? store.runs.resultAt(offset) : undefined;
}

/** A game that was chosen by name. It resumes if it is unfinished, and a solved daily opens on its result. */
export function ChosenGameScreen({game}: {game: Game}): ReactElement {
	const {store} = useShell();
	const isSame = (other: Game): boolean =>
		other.title === game.title && identityOf(other).key === identityOf(game).key;
	const [[saved]] = useState(() => store.games.latest(1, isSame));
	const [result] = useState(() => solvingRun(store, game));
	if (saved)
		return <PlayScreen game={saved.game} saved={saved} greeting="Resumed. Press r to start again." />;
	return result ? <ResultScreen result={result} /> : <PlayScreen game={game} />;
}
