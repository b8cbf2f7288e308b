import {type ReactElement, useRef, useState} from 'react';
import {LEVELS, levelOf} from '../../../levels/campaign.js';
import {begunOn, type Game} from '../../../levels/game.js';
import {scoreLine} from '../../../output/score-text.js';
import {type Access, accessTo, type BegunRun, hasHelpNow, playedGameOf} from '../../../progress/answers.js';
import {present} from '../../../puzzle/history.js';
import {isComplete, type Run} from '../../../puzzle/run.js';
import {Board, boardStatus} from '../../board/board.js';
import {ALL_CLUES, clueLines} from '../../board/clue-lines.js';
import {layOutBoard, PLAY_MESSAGE_ROWS} from '../../board/layout.js';
import {lines, refused, tipText} from '../../board/messages.js';
import {pickHint, preview} from '../../board/picker.js';
import {isTorchOut} from '../../board/torch-gauge.js';
import {Frame, type Hint, QUIT} from '../../components/frame.js';
import {wrapped} from '../../components/prose.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWalk} from '../../hooks/use-walk.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';
import {type PlayState, playKey, startPlaying} from './state.js';
import {keyLesson} from './tutorial.js';

// The screen on which a puzzle is played. A "run" is the moves of one attempt. It is "helped" if any of them
// was made on a day when the player had already seen a tip or some other part of the answer.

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

const OLD_HELP = 'These moves were made with help. Press r to start again without it.';

/** A campaign level's introduction, shown until the first move. The first level teaches the keys instead. */
function guidance(game: Game, run: Run, {picker}: PlayState): string | undefined {
	const level = levelOf(game);
	if (level === LEVELS[0]) return paint.accent(keyLesson(run, picker.picked));
	return level && run.steps.length === 0 ? paint.accent(level.brief) : undefined;
}

/**
 * The text under the board: a preview of the picked group's crossing, and then the most pressing message. The
 * preview is left out if the two together would take more than `rows` rows.
 */
function messageFor(game: Game, state: PlayState, access: Access, width: number, rows: number): string {
	const {history, picker, notice, tips} = state;
	const {run, helped} = present(history);
	const remark = notice && (notice.kind === 'news' ? paint.accent(notice.text) : refused(notice.text));
	const tip = access.state === 'unsolved' ? undefined : tipText(run, tips);
	const torchWarning =
		isTorchOut(run) && paint.bad('The torch has run out. Press u to undo, or finish anyway.');
	const oldHelp = helped && access.state === 'unsolved' ? paint.accent(OLD_HELP) : undefined;
	const news = lines(remark ?? tip ?? oldHelp ?? guidance(game, run, state), torchWarning);
	const both = lines(preview(run, picker.picked), news);
	return news && wrapped(both, width).length > rows ? news : both;
}

export function PlayScreen({game: offered, saved, from, greeting}: ScreenProps<'play'>): ReactElement {
	const shell = useShell();
	const {store, host, today, width, settings} = shell;
	const [game] = useState(() => (saved ? offered : begunOn(offered, today)));
	const {puzzle, start} = game;
	const [{clues}] = useState(() => store.help.givenFor(game, today));
	const [state, setState] = useState(() =>
		startPlaying(saved ?? from ?? {run: {puzzle, start, steps: []}, helped: false}, greeting),
	);
	const [walk, showWalk] = useWalk(puzzle);
	const slot = useRef(saved?.slot);
	const access = accessTo(store, game, today);
	const {run, helped} = present(state.history);

	// Clues are shown in rows taken from the scenery. If those are too few, they also take one of the rows that
	// are kept for the message.
	const spareRows = Math.max(layOutBoard(puzzle, shell).sceneRows, 0);
	const notes = clueLines(clues, settings.screenReader ? Number.POSITIVE_INFINITY : width, spareRows + 1);
	const messageRows = notes.lines.length > spareRows ? PLAY_MESSAGE_ROWS - 1 : PLAY_MESSAGE_ROWS;
	const message = lines(
		...notes.lines.map((line) => paint.strong(line)),
		messageFor(game, state, access, width, messageRows),
	);

	const save = (begun: BegunRun): void => {
		if (begun.run.steps.length === 0) store.games.drop(slot.current);
		else slot.current = store.games.save(playedGameOf(store, game, begun, today), host.now(), slot.current);
	};
	const finish = (finished: BegunRun, day = today): void => {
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
	const showTip = (): void => {
		// The first tip in a position only hints, and the second names the move. If the state is 'unsolved', any
		// earlier tips were given before midnight, so the count starts again and this tip only hints.
		const earlier = access.state === 'unsolved' ? 0 : state.tips;
		setState({...state, notice: undefined, tips: earlier + 1});
	};

	useKeys((key) => {
		const {grid} = layOutBoard(puzzle, shell, PLAY_MESSAGE_ROWS, wrapped(message, width).length);
		const next = playKey(state, key, grid, hasHelpNow(store, game, today));
		if (isComplete(present(next.history).run)) return finish(present(next.history));
		if (next.history !== state.history) save(present(next.history));
		setState(next);
		showWalk(next.crossed);
		if (key === 't') shell.askFor({subjects: [game], extent: 'part', name: () => 'a tip'}, key, showTip);
		if (key === 's') shell.open({screen: 'best-finish', run, onAccept: acceptSolution}, key);
		if (key === 'x') shell.open({screen: 'explorer', run}, key);
		if (key === 'z' && clues.length > 0) shell.open({screen: 'clues', clues});
	});

	const status = (helped || access.state === 'shown' ? `${paint.faint('helped')} · ` : '') + boardStatus(run);
	const last: Hint[] = [...(notes.isCut ? [ALL_CLUES] : []), ['?', 'keys'], QUIT];
	return (
		<Frame title={game.title} status={status} hints={[pickHint(puzzle), ...HINTS, ...last]}>
			<Board run={run} {...state.picker} walk={walk} message={message} />
		</Frame>
	);
}
