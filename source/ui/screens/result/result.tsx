import {Box} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {builtInRuns} from '../../../heuristics/ranking.js';
import {describeMarks} from '../../../output/marks.js';
import type {Result} from '../../../progress/store.js';
import {clockOf} from '../../../puzzle/run.js';
import {bestFinish} from '../../../solver/index.js';
import {Board, boardStatus} from '../../board/board.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../../components/frame.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWalk} from '../../hooks/use-walk.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';
import {FullResult} from './full.js';
import {MissedResult} from './missed.js';

/** `isFresh` is for a run that has just ended, whose last crossing is still to be shown. */
export function ResultScreen({result, isFresh}: {result: Result; isFresh?: boolean}): ReactElement {
	const {store, today, isRoomy} = useShell();
	const {game, run} = result;
	const optimum = useMemo(() => bestFinish(game.puzzle, game.start).cost, [game]);
	const rivals = useMemo(() => builtInRuns(game), [game]);
	const {seen} = useWhenShown(() => store.helpOn(game, today));
	// The result is live behind the last crossing, so a key that ends the walk still counts.
	const [walk, showWalk] = useWalk(game.puzzle, isFresh ? run.steps.at(-1) : undefined);
	useKeys(() => showWalk());

	const Body = clockOf(run) === optimum || seen === 'whole' ? FullResult : MissedResult;
	const status = result.helped ? '' : paint.strong(describeMarks(result));
	return (
		<Frame title={game.title} status={walk ? boardStatus(run) : status} hints={[...MENU_HINTS, BACK, QUIT]}>
			{walk && <Board run={run} walk={walk} message="The last crossing…" />}
			<Box display={walk ? 'none' : 'flex'} flexDirection="column" marginTop={isRoomy ? 1 : 0}>
				<Body {...{result, optimum, rivals}} />
			</Box>
		</Frame>
	);
}
