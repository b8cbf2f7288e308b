import {type ReactElement, useEffect, useRef, useState} from 'react';
import {begunOn} from '../../../levels/game.js';
import {scoreLine} from '../../../output/score-text.js';
import {accessTo, type BegunRun, hasHelpNow, playedGameOf} from '../../../progress/answers.js';
import {puzzleCode, statusOf} from '../../../progress/run-index.js';
import {present} from '../../../puzzle/history.js';
import {isComplete, type Run} from '../../../puzzle/run.js';
import {bestFinish} from '../../../solver/index.js';
import {Board, boardStatus} from '../../board/board.js';
import {ALL_CLUES} from '../../board/clue-lines.js';
import {layOutBoard, PLAY_MESSAGE_ROWS} from '../../board/layout.js';
import {pickHint} from '../../board/picker.js';
import {Frame, type Hint, QUIT} from '../../components/frame.js';
import {wrapped} from '../../components/prose.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWalk} from '../../hooks/use-walk.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';
import {isTipHelp, messageFor, tipsGiven} from './message.js';
import {playKey, startPlaying} from './state.js';

// The screen on which a puzzle is played. A run is "helped" if any of its moves was made on a day when the
// player had already seen a tip or some other part of the answer.

/** From this width, the title fits beside the clock, the optimum and the capacity. */
const WIDE_ENOUGH = 72;

const HINTS: Hint[] = [
	['enter', 'cross'],
	['u', 'undo', 'spare'],
	['t', 'tip', 'spare'],
	['x', 'explore', 'spare'],
	['r', 'restart', 'spare'],
	['esc', 'back', 'spare'],
	['s', 'solution', 'spare'],
	['y', 'redo', 'spare'],
];

export function PlayScreen({game: offered, saved, from, greeting}: ScreenProps<'play'>): ReactElement {
	const shell = useShell();
	const {store, host, today, width} = shell;
	const [game] = useState(() => (saved ? offered : begunOn(offered, today)));
	const {puzzle, start} = game;
	const [{clues}] = useState(() => store.help.givenFor(game, today));
	const [state, setState] = useState(() =>
		startPlaying(saved ?? from ?? {run: {puzzle, start, steps: []}, helped: false}, greeting),
	);
	// The result of any finished run has told the player the optimum.
	const [optimum] = useState(() =>
		statusOf(store.runs.summary().index, puzzleCode(game)) === 'untouched'
			? undefined
			: bestFinish(puzzle, start).cost,
	);
	const [walk, showWalk] = useWalk(puzzle);
	const slot = useRef(saved?.slot);
	const access = accessTo(store, game, today);
	const {run, helped} = present(state.history);

	const {message, hidesClues} = messageFor(game, state, clues, access, shell);

	const save = (begun: BegunRun): void => {
		if (begun.run.steps.length === 0) store.games.drop(slot.current);
		else slot.current = store.games.save(playedGameOf(store, game, begun, today), host.now(), slot.current);
	};
	// The moves inherited from an earlier attempt are saved at once, in case the player leaves before moving.
	useEffect(() => from && save(from), []);
	const hasMoves = run.steps.length > 0;
	useEffect(() => {
		if (!hasMoves) return undefined;
		host.leaveBehind('saving', `Saved "${game.title}". Next time, choose Continue in the menu.`);
		return () => host.leaveBehind('saving');
	}, [host, hasMoves, game]);
	const finish = (finished: BegunRun, day = today): void => {
		store.games.markFinished(slot.current);
		// The saved game is deleted only once the finished run is in the log, so a failed write does not lose it.
		const result = store.runs.add(playedGameOf(store, game, finished, day), host.now(), () =>
			store.games.drop(slot.current),
		);
		host.leaveBehind('score', `${game.title}: ${scoreLine(finished.run, finished.helped)}`);
		shell.replace({screen: 'result', result, isFresh: true});
	};

	// The solution screen may stay open past midnight, so it passes in the day on which it was accepted.
	const acceptSolution = (finished: Run, day: string): void =>
		finish({run: finished, helped: helped || hasHelpNow(store, game, day)}, day);
	const askForTip = (key: string): void => {
		const given = tipsGiven(state, access);
		const show = (): void => setState({...state, notice: undefined, tips: given + 1});
		const name = (): string => (given > 0 ? 'a best move' : 'a tip');
		if (isTipHelp(state, given)) shell.askFor({subjects: [game], extent: 'part', name}, key, show);
		else show();
	};

	useKeys((key) => {
		const {grid} = layOutBoard(puzzle, shell, PLAY_MESSAGE_ROWS, wrapped(message, width).length);
		const next = playKey(state, key, grid, hasHelpNow(store, game, today));
		if (isComplete(present(next.history).run)) return finish(present(next.history));
		if (next.history !== state.history) save(present(next.history));
		setState(next);
		showWalk(next.crossed);
		if (key === 't') askForTip(key);
		if (key === 's') shell.open({screen: 'best-finish', run, onAccept: acceptSolution}, key);
		if (key === 'x') shell.open({screen: 'explorer', run}, key);
		if (key === 'z' && clues.length > 0) shell.open({screen: 'clues', clues});
	});

	const status =
		(helped || access.state === 'shown' ? `${paint.faint('helped')} · ` : '') +
		boardStatus(run, optimum, width < WIDE_ENOUGH);
	const last: Hint[] = [...(hidesClues ? [ALL_CLUES] : []), ['?', 'keys'], QUIT];
	return (
		<Frame title={game.title} status={status} hints={[pickHint(puzzle), ...HINTS, ...last]}>
			<Board run={run} {...state.picker} walk={walk} message={message} />
		</Frame>
	);
}
