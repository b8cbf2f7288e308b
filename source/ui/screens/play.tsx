import {type ReactElement, useState} from 'react';
import {scoreLine} from '../../coach/summary.js';
import type {Game} from '../../levels/game.js';
import {present} from '../../puzzle/history.js';
import {isComplete, type Run} from '../../puzzle/run.js';
import {Board, boardStatus} from '../board/board.js';
import {layOutBoard} from '../board/layout.js';
import {lines, refused, tipText} from '../board/messages.js';
import {pickHint, preview} from '../board/picker.js';
import {isTorchOut} from '../board/torch-gauge.js';
import {Frame, type Hint, QUIT} from '../components/frame.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {type PlayState, playKey, startPlaying} from './play-state.js';

const HINTS: Hint[] = [
	['enter', 'cross'],
	['u', 'undo'],
	['t', 'tip', 'spare'],
	['r', 'restart', 'spare'],
	['esc', 'back', 'spare'],
	['s', 'solution', 'spare'],
	['y', 'redo', 'spare'],
	['?', 'help'],
	QUIT,
];

function messageFor({history, picker, notice, tips}: PlayState): string {
	const run = present(history);
	const remark = notice && (notice.kind === 'refusal' ? refused(notice.text) : paint.accent(notice.text));
	const dark = isTorchOut(run) && paint.bad('The torch has run out. Press u to undo, or finish anyway.');
	return lines(!(remark && dark) && preview(run, picker.picked), remark || tipText(run, tips), dark);
}

export function PlayScreen({game, greeting}: {game: Game; greeting?: string}): ReactElement {
	const shell = useShell();
	const {puzzle, start} = game;
	const [state, setState] = useState(() => startPlaying({puzzle, start, steps: []}, greeting));
	const [walk, showWalk] = useWalk(puzzle);

	const finish = (run: Run, helped: boolean): void => {
		shell.host.leaveBehind(`${game.title}: ${scoreLine(run, helped)}`);
		shell.replace({screen: 'result', game, run, helped});
	};
	const acceptSolution = (run: Run): void => {
		shell.back();
		finish(run, true);
	};

	useKeys((key) => {
		const next = playKey(state, key, layOutBoard(puzzle, shell).grid);
		const run = present(next.history);
		if (isComplete(run)) return finish(run, next.helped);
		setState(next);
		showWalk(next.crossed);
		if (key === 's') shell.open({screen: 'solution', run, onAccept: acceptSolution});
	});

	const run = present(state.history);
	const status = (state.helped ? `${paint.faint('helped')} · ` : '') + boardStatus(run);
	return (
		<Frame title={game.title} status={status} hints={[pickHint(puzzle), ...HINTS]}>
			<Board run={run} {...state.picker} walk={walk} message={messageFor(state)} />
		</Frame>
	);
}
