import {type ReactElement, useState} from 'react';
import type {Game} from '../../levels/game.js';
import {present} from '../../puzzle/history.js';
import {isComplete} from '../../puzzle/run.js';
import {Board, boardStatus} from '../board/board.js';
import {layOutBoard} from '../board/layout.js';
import {lines, refused} from '../board/messages.js';
import {pickHint, preview} from '../board/picker.js';
import {isTorchOut} from '../board/torch-gauge.js';
import {Frame, type Hint, QUIT} from '../components/frame.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {type PlayState, playKey, startPlaying} from './play-state.js';
import {scoreLine} from './result.js';

const HINTS: Hint[] = [
	['enter', 'cross'],
	['u', 'undo'],
	['r', 'restart', 'spare'],
	['esc', 'back', 'spare'],
	['y', 'redo', 'spare'],
	['?', 'help'],
	QUIT,
];

function messageFor({history, picker, notice}: PlayState): string {
	const run = present(history);
	const remark = notice && (notice.kind === 'refusal' ? refused(notice.text) : paint.faint(notice.text));
	const dark = isTorchOut(run) && paint.bad('The torch has run out. Press u to undo, or finish anyway.');
	return lines(!(remark && dark) && preview(run, picker.picked), remark, dark);
}

export function PlayScreen({game, greeting}: {game: Game; greeting?: string}): ReactElement {
	const shell = useShell();
	const {puzzle, start} = game;
	const [state, setState] = useState(() => startPlaying({puzzle, start, steps: []}, greeting));
	const [walk, showWalk] = useWalk(puzzle);

	useKeys((key) => {
		const next = playKey(state, key, layOutBoard(puzzle, shell).grid);
		const run = present(next.history);
		if (isComplete(run)) {
			shell.host.leaveBehind(scoreLine(game, run));
			return shell.replace({screen: 'result', game, run});
		}
		setState(next);
		showWalk(next.crossed);
	});

	const run = present(state.history);
	return (
		<Frame title={game.title} status={boardStatus(run)} hints={[pickHint(puzzle), ...HINTS]}>
			<Board run={run} {...state.picker} walk={walk} message={messageFor(state)} />
		</Frame>
	);
}
