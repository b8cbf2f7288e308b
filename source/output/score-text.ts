import {describeGap, duration} from '../puzzle/phrases.js';
import {fromTicks} from '../puzzle/puzzle.js';
import {clockOf, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';

// Sentences that sum up a finished game for the player.

/** A line such as "Your time 19, Optimum 17, +2 (11.8%)". */
export function scoreLine(run: Run, helped: boolean): string {
	const {puzzle} = run;
	const total = clockOf(run);
	const optimum = bestFinish(puzzle, run.start).cost;
	const times = `Your time ${fromTicks(puzzle, total)}, Optimum ${fromTicks(puzzle, optimum)}`;
	return `${times}, ${describeGap(puzzle, total, optimum)}${helped ? ', helped' : ''}`;
}

/** Says whether the torch lasted until everyone was across. Undefined if the puzzle has no time limit. */
export function torchVerdict(run: Run, optimum: number): string | undefined {
	const {puzzle} = run;
	if (puzzle.limit === undefined) return undefined;
	const spare = puzzle.limit - clockOf(run);
	if (spare === 0) return 'The torch lasted, to the very end.';
	if (spare > 0) return `The torch had ${duration(puzzle, spare)} to spare.`;
	return optimum > puzzle.limit
		? 'No plan is fast enough for this torch.'
		: `The torch went out ${duration(puzzle, -spare)} before you finished.`;
}
