import {Text} from 'ink';
import type {ReactElement} from 'react';
import {duration} from '../../puzzle/phrases.js';
import {fromTicks} from '../../puzzle/puzzle.js';
import {clockOf, isComplete, type Run} from '../../puzzle/run.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

/** Whether the torch has burnt out. It has not if the last person arrives exactly at the time limit. */
export function isTorchOut(run: Run): boolean {
	const {limit} = run.puzzle;
	return limit !== undefined && (isComplete(run) ? clockOf(run) > limit : clockOf(run) >= limit);
}

export function TorchGauge({run}: {run: Run}): ReactElement | null {
	const {width} = useShell();
	const {puzzle} = run;
	if (puzzle.limit === undefined) return null;
	const left = Math.max(0, puzzle.limit - clockOf(run));
	const whole = duration(puzzle, puzzle.limit);
	const words = isTorchOut(run) ? `out after ${whole}` : `${fromTicks(puzzle, left)} of ${whole} left`;
	const cells = width - 'Torch  '.length - Math.max(words.length, 2 * whole.length + 6);
	const lit = Math.ceil((cells * left) / puzzle.limit);
	const colour = left * 4 < puzzle.limit ? paint.bad : paint.torch;
	const gauge = colour('━'.repeat(lit)) + paint.faint('─'.repeat(cells - lit));
	return <Text aria-label={`Torch: ${words}.`}>{`Torch ${gauge} ${words.padStart(width - cells - 7)}`}</Text>;
}
