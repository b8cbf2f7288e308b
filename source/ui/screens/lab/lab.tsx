import {type ReactElement, useMemo, useState} from 'react';
import {builtInFor} from '../../../heuristics/catalog.js';
import {playOut, whyStuck} from '../../../heuristics/play-out.js';
import type {Game} from '../../../levels/game.js';
import {gapBar} from '../../../output/charts.js';
import {clip, widest} from '../../../output/columns.js';
import {describeGap, describePuzzle, duration} from '../../../puzzle/phrases.js';
import {fromTicks} from '../../../puzzle/puzzle.js';
import {clockOf, isComplete} from '../../../puzzle/run.js';
import {bestFinish} from '../../../solver/index.js';
import {refused} from '../../board/messages.js';
import {BACK, Frame, type Hint, SPARE_QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {wrapped} from '../../components/prose.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useTasks} from '../../hooks/use-tasks.js';
import {paint} from '../../paint.js';
import type {Choice} from '../../routes.js';
import {useShell} from '../../shell.js';

const HINTS: Hint[] = [
	['↑↓', 'move', 'spare'],
	['enter', 'watch'],
	['b', 'beat it'],
	['p', 'play'],
	['x', 'explore'],
	BACK,
	['w', 'workshop', 'spare'],
	SPARE_QUIT,
];
const LEGEND = '█ least time possible   ░ time lost   ✓ no time lost';
const ADVICE = 'Press b for a puzzle where you can beat this heuristic.';
const LONGEST_NAME = 18;
const MOST_ROWS = 8;

/**
 * The Lab compares heuristics on one puzzle: any that were named on the command line, and then the built-in
 * ones that suit the puzzle. Their times make a bar chart, whose rows are also the menu for watching one
 * play.
 */
export function LabScreen({game}: {game: Game}): ReactElement {
	const {named, open, width, isRoomy, settings} = useShell();
	const {puzzle, start} = game;
	const heuristics = [...named, ...builtInFor(puzzle).filter((builtIn) => !named.includes(builtIn))];
	const optimum = useMemo(() => bestFinish(puzzle, start).cost, [puzzle, start]);
	const outcomes = useTasks(() => heuristics.map((heuristic) => playOut(heuristic, puzzle, start)));
	const [highlighted, setHighlighted] = useState(0);
	useKeys({
		b: () => open({screen: 'beat', heuristic: heuristics[highlighted], puzzle}),
		w: () => open({screen: 'workshop'}),
		p: () => open({screen: 'chosen-game', game}),
		x: (key) => open({screen: 'explorer', run: {puzzle, start, steps: []}}, key),
	});

	const labels = heuristics.map(({name}) => clip(name, LONGEST_NAME));
	const totals = outcomes.map((outcome) =>
		outcome.state === 'done' && isComplete(outcome.result) ? clockOf(outcome.result) : optimum,
	);
	const scores = totals.map(
		(total) => `${fromTicks(puzzle, total)} ${total > optimum ? describeGap(puzzle, total, optimum) : '✓'}`,
	);
	const barWidth = Math.max(2, width - widest(labels) - widest(scores) - 5);
	const choices = outcomes.map((outcome, place): Choice => {
		const label = labels[place];
		if (outcome.state !== 'done')
			return {label, detail: outcome.state === 'failed' ? '✗ failed' : 'running…', choose() {}};
		const choose = (): void =>
			open({screen: 'review', title: `Lab: ${label}`, run: outcome.result, autoplay: true});
		if (!isComplete(outcome.result)) return {label, figure: `stuck: ${whyStuck(outcome.result)}`, choose};
		const [solid, shaded] = gapBar(totals[place], optimum, Math.max(...totals), barWidth);
		return {
			label,
			figure: settings.screenReader
				? scores[place]
				: `${paint.good(solid)}${paint.bad(shaded)} ${scores[place]}`,
			choose,
		};
	});

	const outcome = outcomes[highlighted];
	const description = wrapped(heuristics[highlighted].description, width).slice(0, isRoomy ? 8 : 3);
	const legend = settings.screenReader ? '' : paint.faint(LEGEND);
	return (
		<Frame
			title={`Lab: ${game.title}`}
			status={`Optimum ${paint.strong(duration(puzzle, optimum))}`}
			hints={HINTS}
			above={[paint.faint(clip(`Times: ${describePuzzle(puzzle)}`, width)), '']}
			below={
				outcome.state === 'failed'
					? ['', refused(outcome.message)]
					: ['', ...description, paint.faint(ADVICE), legend]
			}
		>
			<Menu choices={choices} mostRows={MOST_ROWS} onHighlight={setHighlighted} />
		</Frame>
	);
}
