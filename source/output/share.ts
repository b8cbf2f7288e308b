import type {Game} from '../levels/game.js';
import {describeGap, duration, idList} from '../puzzle/phrases.js';
import {banksOf, OPENING, type Position} from '../puzzle/position.js';
import {type Puzzle, toDraft} from '../puzzle/puzzle.js';
import {clockOf, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import {describeMarks, type Marks} from './marks.js';

/**
 * The command that plays this puzzle. It leaves out people's names and joins lists with + instead of commas,
 * so that it can be pasted into any shell without quotes.
 */
export function playCommand(puzzle: Puzzle, start: Position = OPENING): string {
	const {times, capacity, limit, unit, twists = {}} = toDraft(puzzle);
	const north = idList(banksOf(puzzle.people, start).north);
	const flags = [
		`-c ${capacity}`,
		limit && `--limit ${limit}`,
		unit && `--unit ${unit}`,
		twists.weights && `--weights ${twists.weights.join('+')} --max-weight ${twists.maxWeight}`,
		...(twists.apart ?? []).map((pair) => `--apart ${pair.join('+')}`),
		twists.children && `--children ${twists.children.join('+')}`,
		north.length > 0 && `--north ${north.join('+')}`,
		start.torch === 'north' && '--torch north',
	];
	return ['bridge-and-torch play', ...times, ...flags.filter(Boolean)].join(' ');
}

const MOST_TRIES_DRAWN = 40;

/**
 * A result to send to a friend. Its row of symbols has one for each attempt at the puzzle. It shows nothing
 * about the moves, since even their number would be a hint.
 */
export function shareText({title, origin}: Game, run: Run, marks: Marks): string {
	const {puzzle, start} = run;
	const total = clockOf(run);
	const gap = describeGap(puzzle, total, bestFinish(puzzle, start).cost);
	return [
		`Bridge and Torch · ${title}`,
		`${duration(puzzle, total)} · ${gap} · ${describeMarks(marks)}`,
		marks.tries
			.slice(-MOST_TRIES_DRAWN)
			.map((isOptimal) => (isOptimal ? '●' : '✗'))
			.join(''),
		origin.kind === 'daily'
			? `bridge-and-torch daily --date ${origin.date}${puzzle.twists ? ' --twisted' : ''}`
			: playCommand(puzzle, start),
	].join('\n');
}
