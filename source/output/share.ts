import {lossesOf} from '../coach/time-lost.js';
import {describeGap, minutes} from '../puzzle/phrases.js';
import {banksOf, OPENING, type Position} from '../puzzle/position.js';
import {type Puzzle, toDraft} from '../puzzle/puzzle.js';
import {clockOf, type Run} from '../puzzle/run.js';
import {idList} from './reports.js';

/** The command that plays this puzzle. It has no names and no commas, so no shell needs it quoted. */
export function playCommand(puzzle: Puzzle, start: Position = OPENING): string {
	const {times, capacity, limit, twists = {}} = toDraft(puzzle);
	const north = idList(banksOf(puzzle.people, start).north);
	const flags = [
		`-c ${capacity}`,
		limit && `--limit ${limit}`,
		twists.weights && `--weights ${twists.weights.join('+')} --max-weight ${twists.maxWeight}`,
		...(twists.apart ?? []).map((pair) => `--apart ${pair.join('+')}`),
		twists.children && `--children ${twists.children.join('+')}`,
		north.length > 0 && `--north ${north.join('+')}`,
		start.torch === 'north' && '--torch north',
	];
	return ['bridge-and-torch play', ...times, ...flags.filter(Boolean)].join(' ');
}

const MARKS_PER_LINE = 40;

/** A result to send to a friend. It says which moves lost time, and nothing of who crossed. */
export function shareText(title: string, run: Run, helped: boolean): string {
	const {puzzle} = run;
	const losses = lossesOf(run);
	const total = clockOf(run);
	const gap = describeGap(puzzle, total, total - losses.reduce((sum, lost) => sum + lost, 0));
	const marks = losses.map(
		(lost, move) => (move > 0 && move % MARKS_PER_LINE === 0 ? '\n' : '') + (lost > 0 ? '✗' : '●'),
	);
	return [
		`Bridge and Torch · ${title}`,
		`${minutes(puzzle, total)} · ${gap}${helped ? ' · helped' : ''}`,
		marks.join(''),
		playCommand(puzzle, run.start),
	].join('\n');
}
