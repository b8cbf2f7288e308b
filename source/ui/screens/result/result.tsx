import {Box, Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {builtInRuns, playedLike} from '../../../heuristics/ranking.js';
import {levelOf} from '../../../levels/campaign.js';
import {describeMarks} from '../../../output/marks.js';
import {accessToResult} from '../../../progress/answers.js';
import type {Result} from '../../../progress/run-log.js';
import {clockOf} from '../../../puzzle/run.js';
import {bestRun} from '../../../solver/index.js';
import {Board, boardStatus} from '../../board/board.js';
import {ALL_CLUES, clueLines} from '../../board/clue-lines.js';
import {lines} from '../../board/messages.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../../components/frame.js';
import {Prose, wrapped} from '../../components/prose.js';
import {Timelines} from '../../components/timelines.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWalk} from '../../hooks/use-walk.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';
import {ResultMenu} from './menu.js';
import {Ranking} from './ranking.js';
import {useClues} from './use-clues.js';
import {describeNewClue, describeRank, remarksOn, scoreText, whenToRetry} from './words.js';

// The screen that follows a finished run (one attempt at a puzzle), with its score and what to do next.

const MENU_WIDTH = 29;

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

/**
 * Shows the score. If the player may see the answer (`isOpen`), it also shows the best plan, the level's
 * lesson and the ranking of the heuristics. If not, it shows their rank and their clues.
 */
function Outcome({result}: {result: Result}): ReactElement {
	const {store, today, open, width, isRoomy, settings} = useShell();
	const {game, run} = result;
	const best = useMemo(() => bestRun(game.puzzle, game.start), [game]);
	const heuristicRuns = useMemo(() => builtInRuns(game), [game]);
	const optimum = clockOf(best);
	const {state, isOpen, isHidden} = accessToResult(store, result, today);
	const {all, earned, next} = useClues(result, isOpen, isHidden);
	useKeys({z: all.length > 0 ? () => open({screen: 'clues', clues: all}) : undefined});

	const lesson = isOpen ? levelOf(game)?.lesson : undefined;
	// If a heuristic played the way the player did, the screen describes it. A small window has no room for
	// that as well as a level's lesson, or as well as the longest menu, which can appear when the player misses
	// the optimum on a level that they have solved or had help with.
	const isCrowded = game.origin.kind === 'level' && next && state !== 'unsolved';
	const hasRoomForLikeness = isRoomy || !(lesson || isCrowded);
	const likeness = hasRoomForLikeness && !isHidden ? playedLike(run, heuristicRuns) : undefined;
	const isOptimal = clockOf(run) === optimum;
	const remarks = lines(remarksOn(run, optimum, likeness), isOptimal && whenToRetry(game, state));
	const room = settings.screenReader ? Number.POSITIVE_INFINITY : width - MENU_WIDTH;
	const known = clueLines(all, room, isRoomy ? 5 : 3);
	const clues = lines(...(earned.length > 0 ? earned.map(describeNewClue) : known.lines)) || CLUES_ARE_FREE;
	const rankLine = isRoomy || earned.length < 2 ? [describeRank(run, heuristicRuns)] : [];
	const asideParagraphs = [...rankLine, paint.accent(next ? clues : HIDDEN)];
	const aside = wrapped(asideParagraphs.join('\n\n'), room).join('\n');
	const hasMoreClues = !isOpen && (earned.length > 0 ? all.length > earned.length : known.isCut);
	// A small window keeps the blank rows between sections only if there is little text to show.
	const remarkRows = wrapped(remarks, width).length;
	const gap = isRoomy || (isOpen && !lesson && remarkRows < 2) ? 1 : 0;

	return (
		<Frame
			title={game.title}
			status={result.helped ? '' : paint.strong(describeMarks(result))}
			hints={[...MENU_HINTS, ...(hasMoreClues ? [ALL_CLUES] : []), BACK, QUIT]}
		>
			<Box flexDirection="column" gap={gap} marginTop={isRoomy ? 1 : 0}>
				<Prose>{lines(scoreText(result, optimum, settings), remarks)}</Prose>
				{lesson && <Prose>{paint.accent(lesson)}</Prose>}
				<Timelines
					run={isHidden ? clockOf(run) : run}
					best={isOptimal ? undefined : isOpen ? best : optimum}
					puzzle={game.puzzle}
					hasLegend={gap > 0 && !isHidden}
				/>
				<Box
					flexDirection={settings.screenReader ? 'column' : 'row'}
					marginTop={gap > 0 || isCrowded || remarkRows > 2 ? 0 : 1}
				>
					<Box width={settings.screenReader ? undefined : MENU_WIDTH} flexShrink={0}>
						<ResultMenu result={result} access={{state, isOpen}} clue={next} />
					</Box>
					{isOpen ? (
						<Ranking run={run} heuristicRuns={heuristicRuns} width={width - MENU_WIDTH} />
					) : (
						<Text>{aside}</Text>
					)}
				</Box>
			</Box>
		</Frame>
	);
}
