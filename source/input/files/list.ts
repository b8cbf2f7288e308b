import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {counted, quoted} from '../../puzzle/text.js';
import {isAmount, readTimes, UNIT} from './amounts.js';
import type {Reader, Row} from './reading.js';

const SPACE_BEFORE_UNIT = new RegExp(`(?<=\\d) (?=${UNIT}(?:[\\s,;"]|$))`, 'gi');
const ONLY_NUMBERS = new RegExp(`(?<=\\d) ?${UNIT}|(?<=\\d)e(?=[+-]?\\d)|[\\d\\s.,;"+-]+?`, 'gi');
/** Enough lines to judge a list's shape by. */
const SHAPE_LINES = 100;
const NO_LETTERS = /^[\d\s.,;"+-]*$/;

type Cells = readonly string[];

export function hasOnlyNumbers(line: string): boolean {
	return NO_LETTERS.test(line) || (/^[\s"]*[\d.+-]/.test(line) && line.replace(ONLY_NUMBERS, '') === '');
}

export function joinUnits(line: string): string {
	return line.replace(SPACE_BEFORE_UNIT, '');
}

/** Whether commas split the times, or are decimal commas. */
function commasSplit(text: string, reader: Reader): boolean {
	if (reader.decimal) return reader.decimal === 'point';
	if (!text.includes(',')) return true;
	const bare = text.replace(/"[^"]*"/g, '0');
	const [doubtful] = /[^\s,]{0,20}\d,\d[^\s,]{0,20}/.exec(bare) ?? [];
	if (doubtful === undefined) return true;
	if (bare.includes(';')) return false;
	if (reader.format === 'list' || /,[^\s,]{1,40},|\.\d{1,20},|,\d{1,20}\./.test(bare)) return true;
	if (bare.trim() === doubtful && !doubtful.includes(',0')) {
		reader.notice(`${quoted(doubtful)} was read as two times. For one, use --decimal comma.`);
		return true;
	}
	throw new InputError(
		`${quoted(doubtful)} could be one time or two numbers. Use --decimal comma for one time, --format list for two times, or --time-column N for a table.`,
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

function isCaseList(cells: Cells): boolean {
	let place = 1;
	let cases = Number(cells[0]);
	for (; cases > 0 && place < cells.length; cases--) place += 1 + Math.max(0, Number(cells[place]));
	return cells.length > 2 && cases === 0 && place === cells.length;
}

/** Refuses, or remarks on, a list whose shape suggests that some of its numbers are not times. */
function checkShape(rows: readonly Row[], cells: Cells, {notice}: Reader): void {
	const [first, second] = rows;
	const width = first.cells.length;
	const isEven = rows.every((row) => row.cells.length === width);
	const mayBeCount = cells.length > 1 && Number(cells[0]) === cells.length - 1;
	const countRemedy = 'Use --first-number count or --first-number time.';

	if (width === 1 && mayBeCount) {
		throw new InputError(
			`Line ${first.line}: ${cells[0]} could be a count of the times after it, or a time. ${countRemedy}`,
		);
	}
	if (width === 1 && isCaseList(cells)) {
		const message =
			'These numbers could be contest cases. Use --format uva or --format poj for cases, or --format list for times.';
		if (!isEven || second.line > first.line + 1) throw new InputError(message);
		// One number to a line, in rising order, is how people list times: 1 2 5 10 has this shape by chance.
		if (cells.some((cell, place) => Number(cell) < Number(cells[place - 1]))) notice(message);
	} else if (width === 2 && second && !isEven) {
		throw new InputError(
			`Line ${first.line} could be an icpc header, but ${counted(cells.length - 2, 'time')} follow it, not ${first.cells[0]}. If every number is a time, use --format list.`,
		);
	} else if (width > 1 && second && isEven) {
		const message = `Each line has ${width} numbers. Use --time-column N if one column holds the times, or --format list if all are times.`;
		if (width === 2 || rows.every((row, place) => row.cells[0] === String(place + 1)))
			throw new InputError(message);
		notice(message);
	} else if (mayBeCount || (width === 1 && second && second.cells.length > 1)) {
		notice(`The first number, ${cells[0]}, was read as a time, but may be a count. ${countRemedy}`);
	} else if (
		cells.length > 3 &&
		Number(cells[0]) === cells.length - 2 &&
		/^[2-9]$/.test(cells[1]) &&
		Number(cells[1]) < Number(cells[0])
	) {
		notice(
			'Every number was read as a time. If the first two are a count and a capacity, use --format icpc.',
		);
	}
}

/** Reads lines that hold nothing but numbers. */
export function readList(text: string, reader: Reader): PuzzleDraft {
	const pattern = commasSplit(text, reader) ? /"[^"\n]*"|[^\s;,"]+/g : /"[^"\n]*"|[^\s;"]*[^\s;",]/g;
	const cells = cellsOf(text, pattern);
	// A contest's header may stand before the most people allowed.
	if (cells.length > MAX_PEOPLE.solve + 2) checkHeadcount(cells.length, MAX_PEOPLE.solve, 'for any puzzle');
	const lines = text.split('\n', Math.max(0, text.search(/\S/)) + SHAPE_LINES);
	const rows = rowsOf(lines, pattern);

	const read = (skipped: number): number[] => {
		const placeOf = (index: number): string => {
			const lineOfCell = rowsOf(text.split('\n'), pattern).flatMap((row) => row.cells.map(() => row.line));
			return `Line ${lineOfCell[index + skipped]}`;
		};
		return readTimes(cells.slice(skipped), placeOf, text.includes(';') ? ',' : '.', reader);
	};

	if (reader.firstNumber === 'count') {
		if (Number(cells[0]) === cells.length - 1) return {times: read(1)};
		throw new InputError(
			`The count is ${quoted(cells[0] ?? '')}, but it is followed by ${counted(cells.length - 1, 'time')}.`,
		);
	}
	if (rows.length > 0 && !reader.format && !reader.firstNumber && rows[0].cells.slice(0, 2).every(isAmount)) {
		const [count, capacity] = cells.slice(0, 2).map(Number);
		const isIcpc =
			/^\s*\d+\s+\d+\s*$/.test(lines[rows[0].line - 1]) &&
			count > 0 &&
			count === cells.length - 2 &&
			capacity >= 2;
		if (isIcpc) {
			reader.notice(
				`Read as icpc: ${counted(count, 'person', 'people')}, capacity ${capacity}. Use --format icpc for the total alone, or --format list if every number is a time.`,
			);
			return {times: read(2), capacity};
		}
		checkShape(rows, cells, reader);
	}
	return {times: read(0)};
}
