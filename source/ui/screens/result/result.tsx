import {Box, Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {builtInRuns} from '../../../heuristics/ranking.js';
import {levelOf} from '../../../levels/campaign.js';
import {describeMarks} from '../../../output/marks.js';
import {accessToResult} from '../../../progress/answers.js';
import type {Result} from '../../../progress/run-log.js';
import {streaksOf} from '../../../puzzle/dates.js';
import {clockOf, positionOf} from '../../../puzzle/run.js';
import {bestRun} from '../../../solver/index.js';
import {Board, boardStatus} from '../../board/board.js';
import {ALL_CLUES, clueLines} from '../../board/clue-lines.js';
import {LEAST_SCENE_ROWS, MOST_SCENE_ROWS} from '../../board/layout.js';
import {lines} from '../../board/messages.js';
import {Scene} from '../../board/scene.js';
import {BACK, Frame, type Hint, QUIT, SPARE_QUIT} from '../../components/frame.js';
import {Prose, wrapped} from '../../components/prose.js';
import {outlineOfRun, type Timeline, Timelines} from '../../components/timelines.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useReadingPause} from '../../hooks/use-reading-pause.js';
import {useWalk} from '../../hooks/use-walk.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';
import {ResultMenu} from './menu.js';
import {type Clues, useClues} from './use-clues.js';
import {useLikeness} from './use-likeness.js';
import {describeNewClue, remarksOn, scoreText} from './words.js';

// The screen that follows a finished run, with its score and what to do next.

const MENU_WIDTH = 29;
const MOST_CLUE_ROWS = 9;
/** The frame, the timeline with a blank row on each side, and the menu. */
const ROWS_AROUND_A_WIN = 12;
/**
 * A lesson beside the menu may be taller than it. One above the menu comes with a blank row and a longer
 * menu.
 */
const EXTRA_ROWS_FOR_A_LESSON = {beside: 2, above: 3};

const CLUES_ARE_FREE = 'A clue (press c) is free. It does not count as help.';
const HIDDEN = 'This run had help, so its moves are hidden, like the rest of the answer.';

/**
 * `isFresh` means that the run has only just ended, so its last crossing is animated before the result is
 * shown. A key press skips the animation, without choosing anything from the result's menu.
 */
export function ResultScreen({result, isFresh}: {result: Result; isFresh?: boolean}): ReactElement {
	const {game, run} = result;
	const [walk, showWalk] = useWalk(game.puzzle, isFresh ? run.steps.at(-1) : undefined);
	useKeys(() => showWalk());
	if (!walk) return <Outcome result={result} />;
	return (
		<Frame title={game.title} status={boardStatus(run)} hints={[['any key', 'skip'], QUIT]} onBack={showWalk}>
			<Board run={run} walk={walk} message="The last crossing…" />
		</Frame>
	);
}

/** The text beside the menu while the answer is not open: the player's clues, or how to get one. */
function clueText({all, earned}: Clues, width: number, rows: number): {text: string; hidesSome: boolean} {
	if (earned.length > 0)
		return {text: lines(...earned.map(describeNewClue)), hidesSome: all.length > earned.length};
	const known = clueLines(all, width, rows);
	return {text: lines(...known.lines) || CLUES_ARE_FREE, hidesSome: known.isCut};
}

/**
 * Shows the score, the timelines, one lesson and the menu. The best plan and the level's lesson appear only if
 * the player may see the answer (`isOpen`).
 */
function Outcome({result}: {result: Result}): ReactElement {
	const {store, today, open, width, height, isRoomy, settings} = useShell();
	const {game, run} = result;
	const best = useMemo(() => bestRun(game.puzzle, game.start), [game]);
	const heuristicRuns = useMemo(() => builtInRuns(game), [game]);
	const optimum = clockOf(best);
	const isMiss = clockOf(run) > optimum;
	const {state, isOpen, isHidden} = accessToResult(store, result, today);
	const clues = useClues(result, isOpen, isHidden);
	useReadingPause(result);
	useKeys({
		z: clues.all.length > 0 ? () => open({screen: 'clues', clues: clues.all}) : undefined,
	});

	const {streak} = streaksOf(store.runs.summary().streakDates, today);
	const remarks = remarksOn(result, {optimum, state, heuristicRuns, streak});
	const isWin = !isMiss && !result.helped;
	// Solving a daily is the player's own feat, so no heuristic is named beside it.
	const levelLesson = isOpen && levelOf(game)?.lesson;
	const likeness = useLikeness(
		levelLesson || isHidden || (isWin && game.origin.kind === 'daily') ? undefined : run,
	);
	const lesson = levelLesson || likeness;
	const timelines: Timeline[] = [{label: 'You', plan: isHidden ? clockOf(run) : outlineOfRun(run)}];
	if (isMiss) timelines.push({label: 'Best', plan: isOpen ? outlineOfRun(best) : optimum});

	// A small window has room for a lesson only beside the menu, where a clue takes its place.
	const isBeside = !isRoomy && !settings.screenReader;
	const room = settings.screenReader ? Number.POSITIVE_INFINITY : width - MENU_WIDTH;
	const {text, hidesSome} = clueText(clues, room, MOST_CLUE_ROWS);
	const aside = [
		isBeside && (isOpen || clues.all.length === 0) && lesson,
		!isOpen && paint.accent(isMiss ? text : HIDDEN),
	];
	const hints: Hint[] = [
		['↑↓', 'move', 'spare'],
		['enter', 'choose'],
	];
	if (!isOpen && hidesSome) hints.push(ALL_CLUES);

	// A win shows everyone on the far bank, in whatever rows the text leaves.
	const score = lines(scoreText(result, optimum, settings), remarks);
	const textRows = wrapped(lines(score, !isBeside && lesson), width).length;
	const lessonRows = lesson ? EXTRA_ROWS_FOR_A_LESSON[isBeside ? 'beside' : 'above'] : 0;
	const sceneRows = isWin ? Math.min(height - ROWS_AROUND_A_WIN - textRows - lessonRows, MOST_SCENE_ROWS) : 0;
	const hasScene = sceneRows >= LEAST_SCENE_ROWS - 1;

	return (
		<Frame
			title={game.title}
			status={result.helped ? '' : paint.strong(describeMarks(result))}
			hints={[...hints, BACK, SPARE_QUIT]}
		>
			<Box flexDirection="column" gap={isRoomy || isOpen ? 1 : 0} marginTop={isRoomy && !hasScene ? 1 : 0}>
				<Box flexDirection="column">
					<Prose>{score}</Prose>
					{hasScene && (
						<Scene puzzle={game.puzzle} position={positionOf(run)} picked={[]} height={sceneRows} />
					)}
				</Box>
				<Timelines puzzle={game.puzzle} timelines={timelines} hasLegend={!isHidden && !hasScene} />
				{lesson && !isBeside && <Prose>{lesson}</Prose>}
				<Box flexDirection={settings.screenReader ? 'column' : 'row'}>
					<Box width={settings.screenReader ? undefined : MENU_WIDTH} flexShrink={0}>
						<ResultMenu result={result} access={{state, isOpen}} isMiss={isMiss} clue={clues.next} />
					</Box>
					<Text>{wrapped(aside.filter(Boolean).join('\n\n'), room).join('\n')}</Text>
				</Box>
			</Box>
		</Frame>
	);
}
