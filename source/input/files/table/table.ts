import {InputError} from '../../../puzzle/errors.js';
import type {PuzzleDraft} from '../../../puzzle/puzzle.js';
import {isAmount} from '../amounts.js';
import type {Lines} from '../lines.js';
import {checkForLoadLine} from '../list-shape.js';
import {isCapitalised, lacksTimeAmong} from '../no-time.js';
import {NO_TIMES, type Options, type Row} from '../reading.js';
import {CLOSING_LINE, isGroupWord} from '../vocabulary.js';
import {type ColumnOptions, readColumns} from './columns.js';
import {isSetting, type Note, readNotes} from './notes.js';
import {
	filled,
	hasAmount,
	isLikeAPerson,
	likelyHeader,
	spacedCells,
	spacedHeader,
	split,
	sureHeader,
	transposed,
} from './rows.js';

// Reads a table. Each row is a person, a total or a setting, or else an error that names the row.

type TableOptions = ColumnOptions & Options<'firstNumber' | 'limit'>;
/** `isWide` is set if the rows were made from a line of names above a line of times. */
type Grid = {rows: Row[]; header?: Row; isWide?: boolean};

function spacedGrid(lines: readonly string[]): Grid {
	const rows = lines.flatMap((text, index) =>
		/\d/.test(text) ? {line: index + 1, cells: spacedCells(text)} : [],
	);
	return {rows, header: spacedHeader(lines)};
}

function delimitedGrid(
	lines: readonly string[],
	delimiter: string,
	{timeColumn, notice}: TableOptions,
): Grid {
	const {rows, openQuoteAt} = split(lines, delimiter);
	if (openQuoteAt) throw new InputError(`Line ${openQuoteAt} has a quote that is not closed properly.`);
	const people = timeColumn ? undefined : transposed(rows);
	if (people?.some(({cells}) => !cells[1]))
		throw new InputError(`Line ${rows[1].line} has fewer times than there are names. Give each person one.`);
	const label = filled(rows.at(-1)?.cells ?? [])[0]?.replace(/[\d:].*/, '');
	if (people)
		return {rows: people, header: {line: rows[0].line, cells: ['name', `time ${label}`]}, isWide: true};
	const sure = sureHeader(rows);
	const header = sure ?? likelyHeader(rows);
	if (header && !sure && !timeColumn) notice(`Line ${header.line} was read as a header, not as a person.`);
	return {rows, header};
}

/** A sentence under the table, such as "Good luck, everyone!", is not a row although it has a delimiter. */
function isSentence({cells: [first]}: Row, line: string): boolean {
	const mayBeName = !first.includes(' ') || (isCapitalised(first) && !line.includes('!'));
	return /^[^\d,;]+(?:[,;] [^\d,;]+)*[.?!][,;\s]*$/.test(line) && !mayBeName;
}

/** Keeps the rows that are meant as people, from the header or the first time onwards. */
function bodyOf({rows, header}: Grid, lines: readonly string[], keepsSettings: boolean): Row[] {
	const firstLine = header ? header.line + 1 : (rows.find(isLikeAPerson)?.line ?? 0);
	const lastLine = rows.findLast(hasAmount)?.line ?? 0;
	return rows.filter((row) => {
		const line = lines[row.line - 1];
		if (row.line > lastLine && (CLOSING_LINE.test(line) || isSentence(row, line))) return false;
		const cells = filled(row.cells);
		if (cells.length === 1 && isGroupWord(cells[0])) return false;
		return row.line >= firstLine && (keepsSettings || !isSetting(cells.join(' ')));
	});
}

/** Every line that is neither the header nor part of a row. */
function notesAround(
	body: readonly Row[],
	header: Row | undefined,
	lines: readonly string[],
	delimiter: string,
): Note[] {
	const rest = [...lines];
	for (const {line, height = 1} of header ? [header, ...body] : body)
		rest.fill('', line - 1, line - 1 + height);
	const [first, last] = [(header ?? body[0]).line, body[body.length - 1].line];
	return rest.flatMap((written, index): Note[] => {
		if (!written) return [];
		const line = index + 1;
		const text = filled(written.split(delimiter).map((cell) => cell.replaceAll('"', '').trim())).join(' ');
		const side = line < first ? 'above' : line < last ? 'among' : 'below';
		// A setting may share its line, as in "Capacity: 3. One torch."
		const parts = text.split(/(?<=[\d\p{L}])[.,;] (?=\p{L})/u);
		return (parts.some(isSetting) ? parts : [text]).map((part) => ({line, text: part, side}));
	});
}

export function readTable({written, content}: Lines, delimiter: string, options: TableOptions): PuzzleDraft {
	// Under a header, "#1,2" is a row, but "#Ben,2" is a comment.
	const headerAt =
		delimiter === ' ' ? undefined : sureHeader(split(content.slice(0, 100), delimiter).rows)?.line;
	const isRow = (line: string): boolean => /^#\d.*\d/.test(line) && line.includes(delimiter);
	let isInQuotes = false;
	const lines = content.map((line, index) => {
		// The quote that closes a cell may have a line to itself.
		const closesCell = isInQuotes && !line && written[index].includes('"');
		const kept =
			closesCell || (headerAt && index >= headerAt && isRow(written[index])) ? written[index] : line;
		if (kept.includes('"') && kept.split('"').length % 2 === 0) isInQuotes = !isInQuotes;
		return kept;
	});
	if (/^"?sep=."?$/i.test(lines[0])) lines[0] = '';

	const grid = delimiter === ' ' ? spacedGrid(lines) : delimitedGrid(lines, delimiter, options);
	const body = bodyOf(grid, lines, grid.isWide || options.settings === 'no');
	if (body.length === 0) throw new InputError(NO_TIMES);
	const notes = notesAround(body, grid.header, lines, delimiter);
	const nameIn = ({line, cells}: Row) => ({line, name: cells.find((cell) => cell && !isAmount(cell)) ?? ''});
	const settings =
		notes.length > 0 &&
		readNotes(notes, lacksTimeAmong(body.map(nameIn), {written, content: lines}), options);

	// Tabs typed to line up a column leave empty cells behind.
	const width = filled((grid.header ?? body[0]).cells).length;
	const isAligned =
		['\t', ' '].includes(delimiter) && body.every(({cells}) => filled(cells).length === width);
	const pack = (row: Row): Row => (isAligned ? {...row, cells: filled(row.cells)} : row);
	// Where spaces set the columns apart, a heading of two words looks like two, and the header is of no use.
	const header = grid.header && (isAligned || delimiter !== ' ') ? pack(grid.header).cells : [];
	if (header.length === 0) checkForLoadLine(body, options);
	const table = {
		header,
		rows: body.map(pack),
		rowWord: 'Line',
		usualMark: delimiter === ';' ? ',' : '.',
	} as const;
	return {...readColumns(table, options), ...settings};
}
