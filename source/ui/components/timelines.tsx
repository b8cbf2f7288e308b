import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {widest} from '../../output/columns.js';
import {idsOf} from '../../puzzle/phrases.js';
import {toMinutes} from '../../puzzle/puzzle.js';
import {clockOf, type Run} from '../../puzzle/run.js';
import {type Paint, paint} from '../paint.js';
import {useShell} from '../shell.js';

function bar(run: Run, colour: Paint, ticksPerCell: number): string {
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

/** `best` may be only a total, and is then drawn as a bare length that shows nothing of the plan. */
type Props = {run: Run; best: Run | number; hasLegend: boolean};

const LABEL_WIDTH = 6;

/** A run and the best, as bars on one scale: solid while crossing north, shaded while walking back. */
export function Timelines({run, best, hasLegend}: Props): ReactElement {
	const {width} = useShell();
	const isBare = typeof best === 'number';
	const optimum = isBare ? best : clockOf(best);
	const totals = [clockOf(run), optimum].map((total) => String(toMinutes(run.puzzle, total)));
	const ticksPerCell = clockOf(run) / (width - LABEL_WIDTH - widest(totals) - 1);
	const bars = [
		bar(run, paint.yours, ticksPerCell),
		isBare ? paint.good('━'.repeat(Math.round(optimum / ticksPerCell))) : bar(best, paint.good, ticksPerCell),
	];
	return (
		<Box flexDirection="column" aria-hidden>
			{['You', 'Best'].map((label, place) => (
				<Text key={label}>{`${label.padEnd(LABEL_WIDTH)}${bars[place]} ${totals[place]}`}</Text>
			))}
			{hasLegend && <Text>{paint.faint(`${' '.repeat(LABEL_WIDTH)}█ crossing north   ░ walking back`)}</Text>}
		</Box>
	);
}
