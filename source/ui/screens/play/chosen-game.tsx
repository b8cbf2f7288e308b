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

/** The run that solved this puzzle. It may have had another title, or its people in another order, so it is retold with these. */
function solvingRun(store: Store, game: Game): Result | undefined {
	const offset = solvingOffset(store.runs.summary().index, game);
	const result = offset === undefined ? undefined : store.runs.resultAt(offset);
	if (!result) return undefined;
	const [theirs, ours] = [result.game, game].map((setup) => identityOf(setup).people);
	const moves = movesOf(result.run).map((group) => group.map((person) => ours[theirs.indexOf(person)]));
	return {...result, game, run: replay(game.puzzle, game.start, moves)};
}

/** A game that was chosen by name. It resumes if it is unfinished, and a solved daily opens on its result. */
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
