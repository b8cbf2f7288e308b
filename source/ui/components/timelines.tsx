import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {widest} from '../../output/columns.js';
import {idsOf} from '../../puzzle/phrases.js';
import {toMinutes} from '../../puzzle/puzzle.js';
import {clockOf, type Run} from '../../puzzle/run.js';
import {type Paint, paint} from '../paint.js';
import {useShell} from '../shell.js';

type Timeline = {label: string; run: Run; colour: Paint};

function bar({run, colour}: Timeline, ticksPerCell: number): string {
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

/** A run and the best, as bars on one scale: solid while crossing north, shaded while walking back. */
export function Timelines({run, best, hasLegend}: {run: Run; best: Run; hasLegend: boolean}): ReactElement {
	const {width} = useShell();
	const timelines: Timeline[] = [
		{label: 'You', run, colour: paint.yours},
		{label: 'Best', run: best, colour: paint.good},
	];
	const totals = timelines.map(({run}) => String(toMinutes(run.puzzle, clockOf(run))));
	const labelWidth = widest(timelines.map(({label}) => label)) + 2;
	const cells = width - labelWidth - widest(totals) - 1;
	const ticksPerCell = Math.max(...timelines.map(({run}) => clockOf(run))) / cells;
	return (
		<Box flexDirection="column" aria-hidden>
			{timelines.map((timeline, place) => (
				<Text key={timeline.label}>
					{`${timeline.label.padEnd(labelWidth)}${bar(timeline, ticksPerCell)} ${totals[place]}`}
				</Text>
			))}
			{hasLegend && <Text>{paint.faint(`${' '.repeat(labelWidth)}█ crossing north   ░ walking back`)}</Text>}
		</Box>
	);
}
