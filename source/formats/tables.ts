import {banksOf, type Position} from '../puzzle/position.js';
import {type Group, inGivenOrder, type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {counted} from '../puzzle/text.js';
import {widest, widthOf} from './columns.js';

const PAGE_WIDTH = 80;

/** Lines up rows. `aligns` has an l or an r for each column; a last column beyond it is left ragged. */
export function alignRows(rows: readonly (readonly string[])[], aligns: string): string[] {
	const widths = [...aligns].map((_, column) => widest(rows.map((row) => row[column] ?? '')));
	const pad = (cell: string, column: number): string => {
		const padding = ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
		return aligns[column] === 'r' ? padding + cell : cell + padding;
	};
	return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** Joins items into indented lines, breaking only between items. */
export function flow(items: readonly string[], separator: string, indent = '  '): string {
	const lines = [indent];
	items.forEach((item, place) => {
		const text = place < items.length - 1 ? item + separator : item;
		const line = lines[lines.length - 1];
		if (line !== indent && line.length + text.trimEnd().length > PAGE_WIDTH) lines.push(indent + text);
		else lines[lines.length - 1] += text;
	});
	return lines.map((line) => line.trimEnd()).join('\n');
}

export function printGroup(puzzle: Puzzle, group: Group): string {
	return inGivenOrder(group)
		.map((person) => `${person.name} (${toMinutes(puzzle, person.time)})`)
		.join(' + ');
}

/** What was read, so that a misreading cannot go unseen. */
export function printPuzzle(puzzle: Puzzle, start: Position): string {
	const people = puzzle.people.map(
		({id, name, time}) => `${id}${name === id ? '' : ` ${name}`} = ${toMinutes(puzzle, time)}`,
	);
	const heading = `${counted(people.length, 'person', 'people')}, capacity ${puzzle.capacity}\n${flow(people, ', ')}`;
	if (start.north === 0n) return heading;
	const north = banksOf(puzzle.people, start).north.map((person) => person.id);
	return `${heading}\nThe torch starts ${start.torch}. Already north:\n${flow(north, ', ')}`;
}
