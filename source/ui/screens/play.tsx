import {type ReactElement, useRef, useState} from 'react';
import {LEVELS, levelOf} from '../../levels/campaign.js';
import type {Game} from '../../levels/game.js';
import {scoreLine} from '../../output/score-text.js';
import type {SavedGame} from '../../progress/store.js';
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
import {keyLesson} from './tutorial.js';

type Props = {game: Game; saved?: SavedGame; greeting?: string};

const HINTS: Hint[] = [
	['enter', 'cross'],
	['u', 'undo'],
	['t', 'tip', 'spare'],
	['x', 'explore', 'spare'],
	['r', 'restart', 'spare'],
	['esc', 'back', 'spare'],
	['s', 'solution', 'spare'],
	['y', 'redo', 'spare'],
	['?', 'help'],
	QUIT,
];

function guidance(game: Game, run: Run, {picker}: PlayState): string | undefined {
	const level = levelOf(game);
	if (level === LEVELS[0]) return paint.accent(keyLesson(run, picker.picked));
	return level && run.steps.length === 0 ? paint.accent(level.brief) : undefined;
}

function messageFor(game: Game, state: PlayState): string {
	const {history, picker, notice, tips} = state;
	const run = present(history);
	const remark = notice && (notice.kind === 'refusal' ? refused(notice.text) : paint.accent(notice.text));
	const dark = isTorchOut(run) && paint.bad('The torch has run out. Press u to undo, or finish anyway.');
	return lines(
		!(remark && dark) && preview(run, picker.picked),
		remark ?? tipText(run, tips) ?? guidance(game, run, state),
		dark,
	);
}

export function PlayScreen({game, saved, greeting}: Props): ReactElement {
	const shell = useShell();
	const {store, host} = shell;
	const {puzzle, start} = game;
	const [state, setState] = useState(() =>
		startPlaying(saved?.run ?? {puzzle, start, steps: []}, saved?.helped ?? false, greeting),
	);
	const [walk, showWalk] = useWalk(puzzle);
	const slot = useRef(saved?.slot);

	const save = (run: Run, helped: boolean): void => {
		if (run.steps.length > 0 || helped)
			slot.current = store.saveGame({game, run, helped}, host.now(), slot.current);
		else store.dropGame(slot.current);
	};
	const finish = (run: Run, helped: boolean): void => {
		// If the log cannot be written, the saved game is all that is left of the run.
		if (store.addRun({game, run, helped}, host.now())) store.dropGame(slot.current);
		host.leaveBehind('score', `${game.title}: ${scoreLine(run, helped)}`);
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
		if (next.history !== state.history || next.helped !== state.helped) save(run, next.helped);
		setState(next);
		showWalk(next.crossed);
		if (key === 's') shell.open({screen: 'solution', run, onAccept: acceptSolution});
		if (key === 'x') shell.open({screen: 'explorer', run});
	});

	const run = present(state.history);
	const status = (state.helped ? `${paint.faint('helped')} · ` : '') + boardStatus(run);
	return (
		<Frame title={game.title} status={status} hints={[pickHint(puzzle), ...HINTS]}>
			<Board run={run} {...state.picker} walk={walk} message={messageFor(game, state)} />
		</Frame>
	);
}
