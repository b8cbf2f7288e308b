import {Box, Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import type {Game} from '../../levels/game.js';
import {describeGap} from '../../puzzle/phrases.js';
import {toMinutes} from '../../puzzle/puzzle.js';
import {clockOf, type Run} from '../../puzzle/run.js';
import {bestFinish, bestRun} from '../../solver/polynomial.js';
import {Board, boardStatus} from '../board/board.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {Menu} from '../components/menu.js';
import {Timelines} from '../components/timelines.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

export function scoreLine({title, puzzle, start}: Game, run: Run): string {
	const optimum = bestFinish(puzzle, start).cost;
	const times = `Your time ${toMinutes(puzzle, clockOf(run))}, Optimum ${toMinutes(puzzle, optimum)}`;
	return `${title}: ${times}, ${describeGap(puzzle, clockOf(run), optimum)}`;
}

export function ResultScreen({game, run}: {game: Game; run: Run}): ReactElement {
	const {open, replace, home} = useShell();
	const {puzzle} = game;
	const best = useMemo(() => bestRun(puzzle, game.start), [puzzle, game]);
	const [walk, showWalk] = useWalk(puzzle, run.steps.at(-1));
	useKeys(() => showWalk());
	const total = clockOf(run);
	return (
		<Frame title={game.title} status={boardStatus(run)} hints={[...MENU_HINTS, BACK, QUIT]}>
			{walk && <Board run={run} walk={walk} message="The last crossing…" />}
			<Box display={walk ? 'none' : 'flex'} flexDirection="column" gap={1} marginTop={1}>
				<Text>
					Your time {toMinutes(puzzle, total)} · Optimum {toMinutes(puzzle, clockOf(best))} ·{' '}
					{describeGap(puzzle, total, clockOf(best))}
				</Text>
				<Timelines
					timelines={[
						{label: 'You', run, colour: paint.torch},
						{label: 'Best', run: best, colour: paint.good},
					]}
				/>
				<Menu
					choices={[
						{label: 'Watch an optimal plan', hotkey: 'w', choose: () => open({screen: 'watch', game})},
						{label: 'Try again', hotkey: 'r', choose: () => replace({screen: 'play', game})},
						{label: 'Menu', hotkey: 'm', choose: home},
					]}
				/>
			</Box>
		</Frame>
	);
}
