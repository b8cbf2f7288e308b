import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {widest} from '../../output/columns.js';
import {idsOf} from '../../puzzle/phrases.js';
import {type Puzzle, toMinutes} from '../../puzzle/puzzle.js';
import {clockOf, type Run} from '../../puzzle/run.js';
import {type Paint, paint} from '../paint.js';
import {useShell} from '../shell.js';

/**
 * A run (the moves of one attempt at a puzzle), or only its total time in ticks, the puzzle's smallest unit
 * of time. A total is drawn as a plain line, which gives away nothing about the moves.
 */
type Timeline = Run | number;

function bar(run: Timeline, colour: Paint, ticksPerCell: number): string {
	if (typeof run === 'number') return colour('━'.repeat(Math.round(run / ticksPerCell)));
	let drawn = 0;
	const segments = run.steps.map((step) => {
		const length = Math.round(step.elapsed / ticksPerCell) - drawn;
		drawn += length;
		if (step.before.torch === 'north') return colour('░'.repeat(length));
		const ids = idsOf(step.group);
		if (length < ids.length + 2) return colour('█'.repeat(length));
		const before = Math.floor((length - ids.length) / 2);
		return colour('█'.repeat(before) + paint.solid(ids) + '█'.repeat(length - before - ids.length));
	});
	return segments.join('');
}

type Props = {puzzle: Puzzle; run: Timeline; best?: Timeline; hasLegend: boolean};

const LABEL_WIDTH = 6;

/**
 * Draws the player's run and a best plan as bars on the same scale. A bar is solid for a crossing north and
 * shaded for a walk back.
 */
export function Timelines({puzzle, run, best, hasLegend}: Props): ReactElement {
	const {width} = useShell();
	const timelines = best === undefined ? [run] : [run, best];
	const lengths = timelines.map((timeline) => (typeof timeline === 'number' ? timeline : clockOf(timeline)));
	const totals = lengths.map((total) => String(toMinutes(puzzle, total)));
	const ticksPerCell = lengths[0] / (width - LABEL_WIDTH - widest(totals) - 1);
	const bars = timelines.map((timeline, place) =>
		bar(timeline, [paint.yours, paint.good][place], ticksPerCell),
	);
	return (
		<Box flexDirection="column" aria-hidden>
			{['You', 'Best'].slice(0, timelines.length).map((label, place) => (
				<Text key={label}>{`${label.padEnd(LABEL_WIDTH)}${bars[place]} ${totals[place]}`}</Text>
			))}
			{hasLegend && <Text>{paint.faint(`${' '.repeat(LABEL_WIDTH)}█ crossing north   ░ walking back`)}</Text>}
		</Box>
	);
}
