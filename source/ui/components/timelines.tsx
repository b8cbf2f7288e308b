import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {type Outline, outlineOf, type Stretch, totalOf} from '../../coach/outline.js';
import {widest} from '../../output/columns.js';
import {duration, idsOf} from '../../puzzle/phrases.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {movesOf, type Run} from '../../puzzle/run.js';
import {type Paint, paint} from '../paint.js';
import {useShell} from '../shell.js';

/**
 * `plan` may be just a total in ticks. That is drawn as a plain line, which gives away nothing of the moves.
 */
export type Timeline = {label: string; plan: Outline | number};

type Props = {
	puzzle: Puzzle;
	/** The player's plan, and then a faster one if there is one to show. */
	timelines: readonly Timeline[];
	hasLegend?: boolean;
};

const COLOURS = [paint.yours, paint.good];

export function outlineOfRun(run: Run): Outline {
	return outlineOf(run.start.torch, movesOf(run));
}

const timeOf = ({plan}: Timeline): number => (typeof plan === 'number' ? plan : totalOf(plan));

/** One crossing as `length` columns. A trip north is labelled if there is room. */
function segment({group = [], from}: Stretch, length: number): string {
	if (from === 'north') return '░'.repeat(length);
	const label = idsOf(group);
	if (label.length + 2 > length) return '█'.repeat(length);
	const before = Math.floor((length - label.length) / 2);
	return '█'.repeat(before) + paint.solid(label) + '█'.repeat(length - before - label.length);
}

/** A plan as a bar of `cells` columns. */
function bar(plan: Timeline['plan'], cells: number, colour: Paint): string {
	if (typeof plan === 'number') return colour('━'.repeat(cells));
	const cellsPerTick = cells / totalOf(plan);
	let elapsed = 0;
	const segments = plan.map((stretch) => {
		const start = Math.round(elapsed * cellsPerTick);
		elapsed += stretch.time;
		return colour(segment(stretch, Math.round(elapsed * cellsPerTick) - start));
	});
	return segments.join('');
}

/** Draws plans as bars on one scale, each followed by its total. */
export function Timelines({puzzle, timelines, hasLegend}: Props): ReactElement {
	const {width, settings} = useShell();
	if (settings.screenReader) return <Text />;
	const totals = timelines.map((timeline) => duration(puzzle, timeOf(timeline)));
	const longest = timeOf(timelines[0]);
	const labelWidth = widest(timelines.map(({label}) => label)) + 1;
	const room = width - labelWidth - widest(totals) - 1;
	const rows = timelines.map((timeline, place) => {
		// Rounding down keeps a faster plan's bar shorter, however little time it saves.
		const cells = timeOf(timeline) === longest ? room : Math.floor((room * timeOf(timeline)) / longest);
		return `${timeline.label.padEnd(labelWidth)}${bar(timeline.plan, cells, COLOURS[place])} ${totals[place]}`;
	});
	if (hasLegend) rows.push(paint.faint(`${' '.repeat(labelWidth)}█ crossing north   ░ walking back`));
	return (
		<Box flexShrink={0}>
			<Text>{rows.join('\n')}</Text>
		</Box>
	);
}
