import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {counted, quoted} from '../../puzzle/text.js';
import {UNIT, unitOf} from '../units.js';
import {isAmount, readTimes} from './amounts.js';
import {checkShape} from './list-shape.js';
import type {Options, Row} from './reading.js';

export type ListOptions = Options<'decimal' | 'firstNumber' | 'format'>;

const SPACE_BEFORE_UNIT = new RegExp(`(?<=\\d) (?=${UNIT}(?:[\\s,;"]|$))`, 'gi');
const ONLY_NUMBERS = new RegExp(`(?<=\\d) ?${UNIT}|(?<=\\d)e(?=[+-]?\\d)|[\\d\\s.,;"+-]+?`, 'gi');
/** Enough lines to judge a list's shape by. */
const SHAPE_LINES = 100;
const NO_LETTERS = /^[\d\s.,;"+-]*$/;

/** In "2, 3, 8; 40" the change of separator shows that the last number is something else. */
function setsLastApart(line: string): boolean {
	const [list, last, more] = line.split(';', 3);
	return more === undefined && /^ ?[\d.]{1,20}\W{0,5}$/.test(last) && /\d, \d/.test(list);
}

export function hasOnlyNumbers(line: string): boolean {
	if (line.includes(';') && setsLastApart(line)) return false;
	return NO_LETTERS.test(line) || (/^[\s"]*[\d.+-]/.test(line) && line.replace(ONLY_NUMBERS, '') === '');
}

export function joinUnits(line: string): string {
	return line.replace(SPACE_BEFORE_UNIT, '');
}

/** True if commas separate the times, as in "1,2,5", and false if they are decimal commas, as in "1,5; 2". */
function commasSplit(text: string, options: ListOptions): boolean {
	if (options.decimal) return options.decimal === 'point';
	if (!text.includes(',')) return true;
	const bare = text.replace(/"[^"]*"/g, '0');
	const comma = bare.search(/(?<=\d),\d/);
	if (comma < 0) return true;
	const [before, after] = [bare.slice(Math.max(0, comma - 21), comma), bare.slice(comma + 1, comma + 22)];
	const doubtful = `${before.split(/[\s,]/).at(-1)},${after.split(/[\s,]/)[0]}`;
	if (bare.includes(';')) return false;
	if (options.format === 'list' || /,[^\s,]{1,40},|\.\d{1,20},|,\d{1,20}\./.test(bare)) return true;
	if (bare.trim() === doubtful && !doubtful.includes(',0')) {
		options.notice(`${quoted(doubtful)} was read as two times.`, 'For one, use --decimal comma.');
		return true;
	}
	throw new InputError(
		`${quoted(doubtful)} could be one time or two numbers.`,
		'Use --decimal comma for one time, --format list for two times, or --time-column N for a table.',
	);
}

function cellsOf(text: string, pattern: RegExp): string[] {
	const cells = (/[^\d\s.,;]/.test(text) ? joinUnits(text) : text).match(pattern) ?? [];
	return text.includes('"') ? cells.map((cell) => cell.replaceAll('"', '').trim()) : cells;
}

function rowsOf(lines: readonly string[], pattern: RegExp): Row[] {
	return lines
		.map((text, index) => ({line: index + 1, cells: cellsOf(text, pattern)}))
		.filter((row) => row.cells.length > 0);
}

/** In "1, 3, 6 seconds" the unit at the end is everyone's. */
export function withLastUnit(cells: string[]): string[] {
	const others = cells.slice(0, -1);
	const unit = cells[others.length].replace(/^[\d.,]+/, '');
	const isShared = unit && others.length > 1 && others.every((cell) => /\d$/.test(cell)) && unitOf(unit);
	return isShared ? [...others.map((cell) => cell + unit), cells[others.length]] : cells;
}

/** Reads lines that hold nothing but numbers. */
export function readList(bulleted: string, options: ListOptions): PuzzleDraft {
	const text = bulleted.replace(/^ {0,20}- /gm, '');
	const pattern = commasSplit(text, options)
		? /"[^"\n]*"|[^\s;,"]+/g
		: /"[^"\n]*"|,?[^\s;",]+(?:,+[^\s;",]+)*/g;
	const cells = cellsOf(text, pattern);
	// Allow two extra numbers, because a contest's input starts with a count and a capacity.
	if (cells.length > MAX_PEOPLE.solve + 2) checkHeadcount(cells.length);
	const lines = text.split('\n', Math.max(0, text.search(/\S/)) + SHAPE_LINES);
	const rows = rowsOf(lines, pattern);

	const read = (skipped: number): number[] => {
		const placeOf = (index: number): string => {
			const lineOfCell = rowsOf(text.split('\n'), pattern).flatMap((row) => row.cells.map(() => row.line));
			return `Line ${lineOfCell[index + skipped]}`;
		};
		return readTimes(
			(rows.length === 1 ? withLastUnit(cells) : cells).slice(skipped),
			placeOf,
			text.includes(';') ? ',' : '.',
			options,
		);
	};

	if (options.firstNumber === 'count') {
		if (Number(cells[0]) === cells.length - 1) return {times: read(1)};
		throw new InputError(
			`The count is ${quoted(cells[0] ?? '')}, but it is followed by ${counted(cells.length - 1, 'time')}.`,
		);
	}
	if (
		rows.length > 0 &&
		!options.format &&
		!options.firstNumber &&
		rows[0].cells.slice(0, 2).every(isAmount)
	) {
		const [count, capacity] = cells.slice(0, 2).map(Number);
		const isPair = /^\s*\d+\s+\d+\s*$/.test(lines[rows[0].line - 1]);
		if (isPair && count > 0 && count === cells.length - 2 && capacity >= 2) {
			options.notice(
				`Read as icpc: ${counted(count, 'person', 'people')}, capacity ${capacity}.`,
				'Use --format icpc for the total alone, or --format list if every number is a time.',
			);
			return {times: read(2), capacity};
		}
		checkShape(rows, cells, options);
	}
	return {times: read(0)};
}
