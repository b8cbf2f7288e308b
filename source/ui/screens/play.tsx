import {type ReactElement, useRef, useState} from 'react';
import {LEVELS, levelOf} from '../../levels/campaign.js';
import {begunOn, type Game} from '../../levels/game.js';
import {scoreLine} from '../../output/score-text.js';
import {finishRun} from '../../progress/finish-run.js';
import type {SavedGame} from '../../progress/store.js';
import {present} from '../../puzzle/history.js';
import {isComplete, type Run} from '../../puzzle/run.js';
import {Board, boardStatus} from '../board/board.js';
import {clueLines} from '../board/clue-lines.js';
import {layOutBoard, PLAY_ROWS} from '../board/layout.js';
import {lines, refused, tipText} from '../board/messages.js';
import {pickHint, preview} from '../board/picker.js';
import {isTorchOut} from '../board/torch-gauge.js';
import {Frame, type Hint, QUIT} from '../components/frame.js';
import {wrapped} from '../components/prose.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {type PlayState, playKey, startPlaying} from './play-state.js';
import {keyLesson} from './tutorial.js';

/** `from` is the start of an earlier try, to go on from in a new one. */
type Props = {game: Game; saved?: SavedGame; from?: Run; greeting?: string};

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

/** The keys that show the answer, and their price. */
function offerOfHelp(helped: boolean): string {
	const price = helped ? 'you have had help today' : 'these count as help today';
	return paint.faint(`t tip, x explore, s solution: ${price}`);
}

function messageFor(game: Game, state: PlayState, width: number, rows: number): string {
	const {history, picker, notice, tips, helped} = state;
	const run = present(history);
	const remark = notice && (notice.kind === 'refusal' ? refused(notice.text) : paint.accent(notice.text));
	const dark = isTorchOut(run) && paint.bad('The torch has run out. Press u to undo, or finish anyway.');
	const news = lines(remark ?? tipText(run, tips) ?? guidance(game, run, state), dark);
	const message = lines(preview(run, picker.picked), news);
	if (news && wrapped(message, width).length > rows) return news;
	const spare = rows - wrapped(message, width).length;
	return spare > 0 ? message + '\n'.repeat(spare) + offerOfHelp(helped) : message;
}

export function PlayScreen({game: offered, saved, from, greeting}: Props): ReactElement {
	const shell = useShell();
	const {store, host, today, width, isRoomy, settings} = shell;
	const [game] = useState(() => (saved ? offered : begunOn(offered, today)));
	const {puzzle, start} = game;
	const [{clues, seen}] = useState(() => store.helpOn(game, today));
	const [state, setState] = useState(() =>
		startPlaying(saved?.run ?? from ?? {puzzle, start, steps: []}, Boolean(saved?.helped || seen), greeting),
	);
	const [walk, showWalk] = useWalk(puzzle);
	const slot = useRef(saved?.slot);
	const notes = clueLines(clues, settings.screenReader ? Number.POSITIVE_INFINITY : width, isRoomy ? 3 : 2);
	// In a small window the first row of clues comes out of the message's, and not out of the banks'.
	const wordRows = notes.length > 0 && !isRoomy ? PLAY_ROWS - 1 : PLAY_ROWS;
	const messageRows = wordRows + notes.length;

	const save = (run: Run, helped: boolean): void => {
		if (run.steps.length > 0 || helped)
			slot.current = store.saveGame({game, run, helped, clues: clues.length}, host.now(), slot.current);
		else store.dropGame(slot.current);
	};
	const finish = (run: Run, wasHelped: boolean): void => {
		const result = finishRun(store, {game, run, helped: wasHelped}, host.now(), slot.current);
		host.leaveBehind('score', `${game.title}: ${scoreLine(run, result.helped)}`);
		shell.replace({screen: 'result', result, isFresh: true});
	};
	const acceptSolution = (run: Run): void => {
		shell.back();
		finish(run, true);
	};

	useKeys((key) => {
		const next = playKey(state, key, layOutBoard(puzzle, shell, messageRows).grid);
		const run = present(next.history);
		if (isComplete(run)) return finish(run, next.helped);
		if (next.history !== state.history || next.helped !== state.helped) save(run, next.helped);
		setState(next);
		showWalk(next.crossed);
		if (key === 't') store.markSeen(game, 'part', today);
		if (key === 's') shell.open({screen: 'solution', run, onAccept: acceptSolution});
		if (key === 'x') shell.open({screen: 'explorer', run});
	});

	const run = present(state.history);
	const status = (state.helped ? `${paint.faint('helped')} · ` : '') + boardStatus(run);
	return (
		<Frame title={game.title} status={status} hints={[pickHint(puzzle), ...HINTS]}>
			<Board
				run={run}
				{...state.picker}
				{...{walk, messageRows}}
				message={lines(...notes.map((note) => paint.strong(note)), messageFor(game, state, width, wordRows))}
			/>
		</Frame>
	);
}
