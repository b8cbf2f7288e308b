import Papa from 'papaparse';
import {isAmount} from '../amounts.js';
import {isErrorValue} from '../lines.js';
import {joinUnits, withLastUnit} from '../list.js';
import type {Row} from '../reading.js';
import {isLikeATime, isNameHeading, isTimeHeading, isWeightHeading, PLACEHOLDER} from '../vocabulary.js';

// Splits a table's lines into cells, and finds its header.

/** How many rows from the top are searched for a header. */
const MOST_TITLES = 20;
/** In a table split by spaces, a heading is one word and perhaps a unit, and each number is a cell. */
const HEADING = /[^\s(:=]+(?: ?\([^)]{0,20}\))?/g;
const NUMBER_CELL = /(?<=^|[\s=:])(\d\S*)/;

export const hasAmount = ({cells}: Row): boolean => cells.some(isAmount);
export const filled = (cells: readonly string[]): string[] => cells.filter(Boolean);
/** Whether a row has a time, or what was meant as one. */
export const isLikeAPerson = (row: Row): boolean =>
	hasAmount(row) || isLikeATime(filled(row.cells).at(-1) ?? '') || PLACEHOLDER.test(filled(row.cells)[0]);

/** The lines that have more than one cell. `openQuoteAt` is the line of a quote that is never closed. */
export function split(lines: readonly string[], delimiter: string): {rows: Row[]; openQuoteAt?: number} {
	// People type a space after the delimiter, which would hide a quote from the parser.
	const quotedCell = new RegExp(`(^|[${delimiter.replace(/[\\\]^]/, '\\$&')}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
	const text = lines.join('\n').replace(quotedCell, '$1$2');
	const {data, errors} = Papa.parse<string[]>(text, {delimiter, newline: '\n'});
	let line = 1;
	const rows = data.map((cells) => {
		const height = cells.some((cell) => cell.includes('\n')) ? cells.join('').split('\n').length : 1;
		const row = {line, height, cells: cells.map((cell) => cell.trim().replace(/^\*\*(.+)\*\*$/, '$1'))};
		line += height;
		return row;
	});
	const broken = errors.find((error) => error.type === 'Quotes');
	const isRow = ({cells}: Row): boolean => cells.length > 1 && cells.some(Boolean);
	return {rows: rows.filter(isRow), openQuoteAt: broken && rows[broken.row ?? 0]?.line};
}

/**
 * The row with a heading such as "time". A title may have that word too, so take the last one above the
 * people.
 */
export function sureHeader(rows: readonly Row[]): Row | undefined {
	const top = rows.slice(0, -1).slice(0, MOST_TITLES);
	const isWords = (cell: string): boolean => !isAmount(cell) && !/ \d+ /.test(cell);
	const isHeader = ({cells}: Row): boolean =>
		filled(cells).length > 1 && cells.every(isWords) && cells.some(isTimeHeading);
	const above = top.slice(0, top.some(hasAmount) ? top.findIndex(hasAmount) : undefined);
	return above.findLast(isHeader) ?? top.find((row) => isHeader(row) && row.cells.some(isNameHeading));
}

/** A row of words just above the first number, unless it is a person whose time is mistyped. */
export function likelyHeader(rows: readonly Row[]): Row | undefined {
	const row: Row | undefined = rows[rows.findIndex(hasAmount) - 1];
	return row && filled(row.cells).length > 1 && !isLikeAPerson(row) ? row : undefined;
}

/** The cells of a line such as "Mary Ann 30 1", in a table that has only spaces between its columns. */
export function spacedCells(line: string): string[] {
	const parts = joinUnits(line).split(NUMBER_CELL);
	return filled(parts.map((cell) => cell.replace(/["=:]/g, '').trim()));
}

/** The header of such a table, as in "name age time". */
export function spacedHeader(lines: readonly string[]): Row | undefined {
	const isHeading = (word: string): boolean =>
		isNameHeading(word) || isWeightHeading(word) || /^(?:id|no\.?|age)$/i.test(word);
	const wordsOf = (text: string): string[] => (/^\D*$/.test(text) && text.match(HEADING)) || [];
	const top = lines.slice(0, MOST_TITLES).map((text, index) => ({line: index + 1, cells: wordsOf(text)}));
	return top.find(({cells}) => cells.length <= 4 && cells.some(isTimeHeading) && cells.some(isHeading));
}

/** Turns a row of names above a row of times into a row for each person. Undefined for any other shape. */
export function transposed(rows: readonly Row[]): Row[] | undefined {
	if (rows.length !== 2) return undefined;
	// A line of a Markdown table starts with an empty cell.
	const start = Number(!rows[0].cells[0] && !rows[1].cells[0]);
	const hasLabels = !isAmount(rows[1].cells[start]) && isTimeHeading(rows[1].cells[start].split(':')[0]);
	const [names, times] = rows.map(({cells}) => {
		const [label, ...rest] = cells.slice(start);
		// A label may share its cell with the first value, as in "Times: 1, 2".
		return filled([
			hasLabels ? label.split(':')[1]?.trim() : label,
			...rest.map((cell) => cell.replace(/^and /, '')),
		]);
	});
	const isName = (cell: string): boolean => !/^[\d.]+$|[ =:]\d/.test(cell) && !isTimeHeading(cell);
	const isList = isNameHeading(rows[0].cells[start]) && times.every(isAmount);
	const hasGaps = isList || rows[0].cells.length === rows[1].cells.length;
	const fits = names.length === times.length || (hasGaps && names.length > times.length && times.length > 1);
	if (names.length < 2 || !fits || !names.every(isName)) return undefined;
	// A spreadsheet's error value stands where a time should be.
	const known = times.filter((cell) => !isErrorValue(cell));
	if (!/^\d/.test(known[0] ?? '') || (!hasLabels && !known.every(isAmount))) return undefined;
	const timed = withLastUnit(times);
	return names.map((name, place) => ({line: rows[1].line, cells: [name, timed[place] ?? '']}));
}
