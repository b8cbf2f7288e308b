import {banksOf, OPENING, type Position} from '../puzzle/position.js';
import {type Puzzle, toDraft} from '../puzzle/puzzle.js';
import {idList} from './reports.js';

/** The command that plays this puzzle. Names are left out, so nothing in it needs quoting. */
export function playCommand(puzzle: Puzzle, start: Position = OPENING): string {
	const {times, capacity, limit} = toDraft(puzzle);
	const north = idList(banksOf(puzzle.people, start).north);
	const flags = [
		`-c ${capacity}`,
		limit && `--limit ${limit}`,
		north.length > 0 && `--north ${north}`,
		start.torch === 'north' && '--torch north',
	];
	return ['bridge-and-torch play', ...times, ...flags.filter(Boolean)].join(' ');
}
