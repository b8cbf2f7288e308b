import {idsOf} from '../puzzle/phrases.js';
import {banksOf, type Position} from '../puzzle/position.js';
import {fromTicks, type Group, inGivenOrder, type Puzzle} from '../puzzle/puzzle.js';
import {counted} from '../puzzle/text.js';
import {toWeight} from '../puzzle/twists.js';
import {widest, widthOf} from './columns.js';

// Plain-text layout that the commands share: aligned tables, wrapped lists, and puzzles and plans as text.

const PAGE_WIDTH = 80;

/**
 * Pads cells so that their columns line up. `aligns` has a letter for each column, l for left or r for right,
 * as in 'llr'. Any further columns are not padded.
 */
export function alignRows(rows: readonly (readonly string[])[], aligns: string, gap = '  '): string[] {
	const widths = [...aligns].map((_, column) => widest(rows.map((row) => row[column] ?? '')));
	const pad = (cell: string, column: number): string => {
		const padding = ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
		return aligns[column] === 'r' ? padding + cell : cell + padding;
	};
	return rows.map((row) => row.map(pad).join(gap).trimEnd());
}

/** Joins pieces with spaces into lines of up to `width` characters. A longer piece is never split. */
function fillLines(pieces: readonly string[], width: number): string[] {
	const lines: string[] = [];
	for (const piece of pieces) {
		const last = lines.length - 1;
		if (last >= 0 && lines[last].length + piece.length < width) lines[last] += ` ${piece}`;
		else lines.push(piece);
	}
	return lines;
}

export function wrapWords(text: string, width: number): string[] {
	return fillLines(text.split(' '), width);
}

function indentedList(items: readonly string[]): string {
	const pieces = items.map((item, place) => (place < items.length - 1 ? `${item},` : item));
	return fillLines(pieces, PAGE_WIDTH - 2)
		.map((line) => `  ${line}`)
		.join('\n');
}

export function formatPlan(moves: readonly Group[]): string {
	return moves.map(idsOf).join(' ');
}

export function formatGroup(puzzle: Puzzle, group: Group): string {
	return inGivenOrder(group)
		.map((person) => `${person.name} (${fromTicks(puzzle, person.time)})`)
		.join(' + ');
}

function formatTwists({people, twists}: Puzzle): string[] {
	if (!twists) return [];
	const {load, rivals, children} = twists;
	const weights = load && people.map(({id, index}) => `${id} = ${toWeight(load.weights[index])}`);
	const sections: [string, string[] | undefined][] = [
		[`Weights, on a bridge that bears ${load && toWeight(load.most)}:`, weights],
		['Rivals, who never cross together:', rivals.map(idsOf)],
		['Children, who need an adult:', children.map(({id}) => id)],
	];
	return sections.flatMap(([heading, items]) => (items?.length ? [heading, indentedList(items)] : []));
}

/**
 * Describes a puzzle in full. Commands print this first, so that the user can see if their input was misread.
 */
export function formatPuzzle(puzzle: Puzzle, start: Position): string {
	const people = puzzle.people.map(
		({id, name, time}) => `${id}${name === id ? '' : ` ${name}`} = ${fromTicks(puzzle, time)}`,
	);
	const size = `${counted(people.length, 'person', 'people')}, capacity ${puzzle.capacity}`;
	const heading = [size, indentedList(people), ...formatTwists(puzzle)].join('\n');
	if (start.north === 0n) return heading;
	const north = banksOf(puzzle.people, start).north.map((person) => person.id);
	return `${heading}\nThe torch starts ${start.torch}. Already north:\n${indentedList(north)}`;
}
