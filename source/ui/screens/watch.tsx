import {type ReactElement, useMemo} from 'react';
import type {Game} from '../../levels/game.js';
import {minutes} from '../../puzzle/phrases.js';
import {clockOf} from '../../puzzle/run.js';
import {bestRun} from '../../solver/index.js';
import {approved} from '../board/messages.js';
import {Replay} from '../board/replay.js';

export function WatchScreen({game}: {game: Game}): ReactElement {
	const run = useMemo(() => bestRun(game.puzzle, game.start), [game]);
	const ending = approved(`Everyone is across in ${minutes(game.puzzle, clockOf(run))}. No plan is faster.`);
	return <Replay title="An optimal plan" run={run} ending={ending} />;
}
