import {type ReactElement, useState} from 'react';
import type {Game} from '../../../levels/game.js';
import {solvingOffset} from '../../../progress/run-index.js';
import type {Result} from '../../../progress/run-log.js';
import type {Store} from '../../../progress/store.js';
import {identityOf} from '../../../puzzle/identity.js';
import {movesOf, replay} from '../../../puzzle/run.js';
import {useShell} from '../../shell.js';
import {ResultScreen} from '../result/result.js';
import {PlayScreen} from './play.js';

/**
 * The first run that solved this puzzle, if any did. It may have been played under another title, or with the
 * people listed in another order, so its moves are translated to the people of `game`.
 */
function solvingRun(store: Store, game: Game): Result | undefined {
	const offset = solvingOffset(store.runs.summary().index, game);
	const result = offset === undefined ? undefined : store.runs.resultAt(offset);
	if (!result) return undefined;
	const [theirs, ours] = [result.game, game].map((setup) => identityOf(setup).people);
	const moves = movesOf(result.run).map((group) => group.map((person) => ours[theirs.indexOf(person)]));
	return {...result, game, run: replay(game.puzzle, game.start, moves)};
}

/**
 * Opens a game that the player chose, for example from a menu. An unfinished attempt at it is resumed.
 * Failing that, a daily puzzle that is already solved opens on its result, and anything else starts afresh.
 */
export function ChosenGameScreen({game}: {game: Game}): ReactElement {
	const {store} = useShell();
	const isSame = (other: Game): boolean =>
		other.title === game.title && identityOf(other).key === identityOf(game).key;
	const [[saved]] = useState(() => store.games.latest(1, isSame));
	const [result] = useState(() => game.origin.kind === 'daily' && solvingRun(store, game));
	if (saved) {
		const greeting = `Resumed${saved.helped ? ', with moves that were made with help' : ''}. Press r to start again.`;
		return <PlayScreen game={saved.game} saved={saved} greeting={greeting} />;
	}
	return result ? <ResultScreen result={result} /> : <PlayScreen game={game} />;
}
