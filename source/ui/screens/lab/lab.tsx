import {type ReactElement, useMemo, useState} from 'react';
import {builtInFor} from '../../../heuristics/catalog.js';
import type {NamedHeuristic} from '../../../heuristics/heuristic.js';
import {playOut, whyStuck} from '../../../heuristics/play-out.js';
import type {Game} from '../../../levels/game.js';
import {gapBar} from '../../../output/charts.js';
import {clip, widest} from '../../../output/columns.js';
import {describeGap, describePuzzle, duration} from '../../../puzzle/phrases.js';
import {fromTicks} from '../../../puzzle/puzzle.js';
import {clockOf, isComplete} from '../../../puzzle/run.js';
import {listed, printable} from '../../../puzzle/text.js';
import {bestFinish} from '../../../solver/index.js';
import {ruleHeuristic} from '../../../workshop/follow.js';
import {refused} from '../../board/messages.js';
import {BACK, Frame, type Hint, SPARE_QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {wrapped} from '../../components/prose.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useTasks} from '../../hooks/use-tasks.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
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

/**
 * The Lab compares heuristics on one puzzle: any that were named on the command line, the player's saved rules,
 * and the built-in ones that suit the puzzle. The rules are read again whenever the Lab comes back into view.
 */
export function LabScreen({game}: {game: Game}): ReactElement {
	const {named, store} = useShell();
	const files = useWhenShown(() =>
		store.rules.names().map((name) => ({name: printable(name), file: store.rules.open(name)})),
	);
	const saved = files.flatMap(({name, file}) =>
		file && 'rule' in file ? ruleHeuristic(name, file.rule) : [],
	);
	const damaged = files.filter(({file}) => file && 'fault' in file).map(({name}) => name);
	const isSame = (one: NamedHeuristic, other: NamedHeuristic): boolean =>
		one.name === other.name && one.description === other.description;
	const all = [...named, ...saved, ...builtInFor(game.puzzle)];
	const heuristics = all.filter((one, place) => all.findIndex((other) => isSame(one, other)) === place);
	const labels = heuristics.map(
		(one) => clip(one.name, LONGEST_NAME) + (saved.some((rule) => isSame(one, rule)) ? ' (yours)' : ''),
	);
	const note = damaged.length > 0 ? `Damaged, so left out: ${listed(damaged)}. Press w to see why.` : '';
	return (
		<Chart
			key={saved.map(({name, description}) => name + description).join()}
			{...{game, heuristics, labels, note}}
		/>
	);
}

type ChartProps = {
	game: Game;
	heuristics: readonly NamedHeuristic[];
	labels: readonly string[];
	note: string;
};

/** The heuristics' times as a bar chart, whose rows are also the menu for watching one play. */
function Chart({game, heuristics, labels, note}: ChartProps): ReactElement {
	const {open, width, isRoomy, settings} = useShell();
	const {puzzle, start} = game;
	const optimum = useMemo(() => bestFinish(puzzle, start).cost, [puzzle, start]);
	const outcomes = useTasks(() => heuristics.map((heuristic) => playOut(heuristic, puzzle, start)));
	const [highlighted, setHighlighted] = useState(0);
	useKeys({
		b: () => open({screen: 'beat', heuristic: heuristics[highlighted], puzzle}),
		w: () => open({screen: 'workshop'}),
		p: () => open({screen: 'chosen-game', game}),
		x: (key) => open({screen: 'explorer', run: {puzzle, start, steps: []}}, key),
	});

	const totals = outcomes.map((outcome) =>
		outcome.state === 'done' && isComplete(outcome.result) ? clockOf(outcome.result) : optimum,
	);
	const finished = totals.filter(
		(_, row) => outcomes[row].state === 'done' && isComplete(outcomes[row].result),
	);
	const scores = totals.map((total) => {
		const place = 1 + finished.filter((other) => other < total).length;
		return `${fromTicks(puzzle, total)} ${total > optimum ? describeGap(puzzle, total, optimum) : '✓'} · rank ${place}`;
	});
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
			above={[
				paint.faint(clip(`Times: ${describePuzzle(puzzle)}`, width)),
				note && clip(refused(note), width),
			]}
			below={
				outcome.state === 'failed'
					? ['', refused(outcome.message)]
					: ['', ...description, paint.faint(ADVICE), legend]
			}
		>
			<Menu choices={choices} onHighlight={setHighlighted} />
		</Frame>
	);
}
