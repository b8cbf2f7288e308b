import {Box, Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {BUILT_IN} from '../../heuristics/contestants.js';
import {builtInRuns, playedLike} from '../../heuristics/ranking.js';
import {LEVELS, levelGame, levelOf} from '../../levels/campaign.js';
import {starsFor} from '../../levels/stars.js';
import {torchVerdict} from '../../output/score-text.js';
import {shareText} from '../../output/share.js';
import type {Attempt} from '../../progress/record.js';
import {describeGap} from '../../puzzle/phrases.js';
import {toMinutes} from '../../puzzle/puzzle.js';
import {clockOf, rewind} from '../../puzzle/run.js';
import {bestRun} from '../../solver/index.js';
import {Board, boardStatus} from '../board/board.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {Prose, wrapped} from '../components/prose.js';
import {Ranking} from '../components/ranking.js';
import {drawStars} from '../components/stars.js';
import {Timelines} from '../components/timelines.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

function ruleOf(heuristic: string): string {
	const description = BUILT_IN.find(({name}) => name === heuristic)?.description ?? '';
	return description.charAt(0).toLowerCase() + description.slice(1);
}

export function ResultScreen({game, run, helped}: Attempt): ReactElement {
	const {open, replace, home, width, isRoomy, settings} = useShell();
	const {puzzle} = game;
	const best = useMemo(() => bestRun(game.puzzle, game.start), [game]);
	const rivals = useMemo(() => builtInRuns(game), [game]);
	const likeness = useMemo(() => playedLike(run, rivals), [run, rivals]);
	// The result is live behind the last crossing, so a key that ends the walk still counts.
	const [walk, showWalk] = useWalk(puzzle, run.steps.at(-1));
	useKeys(() => showWalk());

	const total = clockOf(run);
	const optimum = clockOf(best);
	const level = levelOf(game);
	const nextLevel = level && LEVELS.at(LEVELS.indexOf(level) + 1);
	const endsFirstChapter = level?.chapter === LEVELS[0].chapter && nextLevel?.chapter !== level.chapter;
	const score = [
		level && drawStars(starsFor(total, optimum, helped), settings),
		`Your time ${paint.strong(String(toMinutes(puzzle, total)))}`,
		`Optimum ${paint.strong(String(toMinutes(puzzle, optimum)))}`,
		paint.strong((total === optimum ? paint.good : paint.bad)(describeGap(puzzle, total, optimum))),
		helped && paint.faint('helped'),
	];
	const remarks = [
		total === optimum && 'No plan is faster.',
		torchVerdict(run, optimum),
		likeness && `You played like ${paint.accent(likeness)}: ${ruleOf(likeness)}.`,
	]
		.filter(Boolean)
		.join(' ');
	// In a small window, words take the rows that would be gaps.
	const isWordy = wrapped(remarks, width).length > 1;
	const isTight = !isRoomy && (Boolean(level) || isWordy);
	const choices: (Choice | false | undefined)[] = [
		nextLevel && {
			label: 'Next level',
			hotkey: 'n',
			choose: () => replace({screen: 'play', game: levelGame(nextLevel)}),
		},
		endsFirstChapter && {label: 'Working backwards', hotkey: 'l', choose: () => open({screen: 'backwards'})},
		{label: 'Review your moves', hotkey: 'v', choose: () => open({screen: 'review', title: 'Review', run})},
		total > optimum && {
			label: 'Retry your mistakes',
			hotkey: 't',
			choose: () => open({screen: 'retry', game, run}),
		},
		{label: 'Watch an optimal plan', hotkey: 'w', choose: () => open({screen: 'watch', run: rewind(run, 0)})},
		{label: 'Try again', hotkey: 'r', choose: () => replace({screen: 'play', game})},
		{
			label: 'Share',
			hotkey: 's',
			choose: () => open({screen: 'share', text: shareText(game.title, run, helped)}),
		},
		{label: 'Menu', hotkey: 'm', choose: home},
	];
	const menuWidth = Math.floor(width / 2);

	return (
		<Frame title={game.title} status={boardStatus(run)} hints={[...MENU_HINTS, BACK, QUIT]}>
			{walk && <Board run={run} walk={walk} message="The last crossing…" />}
			<Box
				display={walk ? 'none' : 'flex'}
				flexDirection="column"
				gap={isTight ? 0 : 1}
				marginTop={isRoomy ? 1 : 0}
			>
				<Box flexDirection="column">
					<Text>{score.filter(Boolean).join('   ')}</Text>
					<Prose>{remarks}</Prose>
				</Box>
				{level && <Prose>{paint.accent(level.lesson)}</Prose>}
				<Timelines {...{run, best}} hasLegend={!isTight} />
				<Box
					flexDirection={settings.screenReader ? 'column' : 'row'}
					marginTop={isTight && !(level && isWordy) ? 1 : 0}
				>
					<Box width={menuWidth}>
						<Menu choices={choices.filter((choice) => !!choice)} />
					</Box>
					<Ranking run={run} rivals={rivals} width={width - menuWidth} />
				</Box>
			</Box>
		</Frame>
	);
}
