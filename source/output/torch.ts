import {duration} from '../puzzle/phrases.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {isComplete, type Run} from '../puzzle/run.js';

// Says whether the torch lasts, in words that follow the total of solve or score. With no limit they are empty.

const toSpare = (puzzle: Puzzle, ticks: number): string =>
	`with ${ticks === 0 ? 'no time' : duration(puzzle, ticks)} to spare`;

export function torchAfterOptimum(puzzle: Puzzle, optimum: number): string {
	const {limit} = puzzle;
	if (limit === undefined) return '';
	const verdict =
		optimum <= limit
			? `it can be done, ${toSpare(puzzle, limit - optimum)}`
			: `it cannot be done: it goes out ${duration(puzzle, optimum - limit)} too soon`;
	return `. The torch lasts ${duration(puzzle, limit)}, so ${verdict}.`;
}

/** `total` is the time of the run, if it is finished as fast as it can be. */
export function torchInRun(run: Run, total: number): string {
	const {puzzle, steps} = run;
	const {limit} = puzzle;
	if (limit === undefined) return '';
	const lasts = ` The torch lasts ${duration(puzzle, limit)}`;
	const late = steps.findIndex(({elapsed}) => elapsed > limit);
	if (late >= 0) return `${lasts}, and goes out during move ${late + 1}.`;
	if (isComplete(run)) return `${lasts}, so everyone is across in time, ${toSpare(puzzle, limit - total)}.`;
	return `${lasts}, so this plan ${total <= limit ? 'can still' : 'cannot'} be finished in time.`;
}
