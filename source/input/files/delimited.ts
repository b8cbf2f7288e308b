import Papa from 'papaparse';
import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import {isAmount} from './amounts.js';
import {recognise} from './forms.js';
import {joinUnits} from './list.js';
import type {Reader, Row} from './reading.js';
import {isNameHeading, isTimeHeading, isWeightHeading, LIKE_A_TIME} from './vocabulary.js';

// Finds out whether a text is a table, and if so splits its rows into cells.

/** `isSure` means that the header has a heading such as "time". Any other header is only a guess. */
export type FoundTable = {delimiter: string; rows: Row[]; header?: Row; isSure?: boolean};

const DELIMITERS = ['\t', ';', '|', ','];
/** How many rows from the top are searched for a header. */
const MOST_TITLES = 20;
/** The top left corner of a file is enough to judge its delimiter by. */
const SAMPLE = {lines: 60, width: 5000};
/** A last line such as "END," or "Good luck, everyone!", which is not a row though it has a delimiter. */
const CLOSING_LINE = /^\W*(?:end|eof|stop|done)\W*$|^\D*[.?!]$/i;

/** In a table split by spaces, a heading is one word and perhaps a unit, and each number is a cell. */
const HEADING = /[^\s(:=]+(?: ?\([^)]{0,20}\))?/g;
const NUMBER_CELL = /(?<=^|[\s=:])(\d\S*)/;

const hasNumber = ({cells}: Row): boolean => cells.some(isAmount);
const filled = (cells: readonly string[]): string[] => cells.filter(Boolean);

function split(lines: readonly string[], delimiter: string): {rows: Row[]; openQuoteAt?: number} {
	// People type a space after the delimiter, which would hide a quote from the parser.
	const quotedCell = new RegExp(`(^|[${delimiter.replace(/[\\\]^]/, '\\$&')}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
	const text = lines.join('\n').replace(quotedCell, '$1$2');
	const {data, errors} = Papa.parse<string[]>(text, {delimiter, newline: '\n'});
	let line = 1;
	const rows = data.map((cells) => {
		const row = {line, cells: cells.map((cell) => cell.trim())};
		line += cells.join('').split('\n').length;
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
function sureHeader(rows: readonly Row[]): Row | undefined {
	const top = rows.slice(0, -1).slice(0, MOST_TITLES);
	const isWords = (cell: string): boolean => !isAmount(cell) && !/ \d+ /.test(cell);
	const isHeader = ({cells}: Row): boolean =>
		filled(cells).length > 1 && cells.every(isWords) && cells.some(isTimeHeading);
	const above = top.slice(0, top.some(hasNumber) ? top.findIndex(hasNumber) : undefined);
	return above.findLast(isHeader) ?? top.find((row) => isHeader(row) && row.cells.some(isNameHeading));
}

/** A row of words just above the first number, unless it is a person whose time is mistyped. */
function likelyHeader(rows: readonly Row[]): Row | undefined {
	const row: Row | undefined = rows[rows.findIndex(hasNumber) - 1];
	const cells = filled(row?.cells ?? []);
	return cells.length > 1 && !LIKE_A_TIME.test(cells[cells.length - 1]) ? row : undefined;
}

/** Whether lines such as "Ada 1,5" mean Ada with the time 1.5, or two cells: "Ada 1" and the time 5. */
function commasAreDecimal(lines: readonly string[], reader: Reader): boolean {
	const withComma = lines.filter((line) => line.includes(','));
	if (!withComma.every((line) => /^[^,]*[ :=([]\d+,\d+[^,]*$|^\s*\d+,\d+ [^,]*$/.test(line))) return false;
	if (reader.decimal) return reader.decimal === 'comma';
	if (reader.format === 'csv' || reader.timeColumn) return false;
	if (withComma.length < lines.length || /[:=([] ?\d+,/.test(withComma[0])) return true;
	throw new InputError(
		`In ${quoted(withComma[0])} the comma could be a decimal mark or split two columns. Use --decimal comma or --format csv.`,
	);
}

/** Whether text with no clear header is a table: its lines split alike, and are not just a list of times. */
function isTable(top: readonly string[], delimiter: string, reader: Reader): boolean {
	const {rows} = split(top, delimiter);
	const data = top.filter((line) => /\d/.test(line) && recognise(line.trim()).kind !== 'setting');
	const widths = rows.filter(hasNumber).map(({cells}) => cells.length);
	const isList = data.every((line) => recognise(line.trim()).kind === 'times');
	const hasHeader = likelyHeader(rows)?.cells.length === widths[0];
	const isAskedFor = reader.timeColumn !== undefined || reader.format === 'csv';
	const hasRows = isAskedFor || (isList ? hasHeader && widths.length > 1 : hasHeader || widths.length > 1);
	// It is free text if a phrase follows the cells, as in "Bo,3, 3 at a time", or only some lines have tabs.
	const isStray = (cell: string): boolean => /\d/.test(cell) && !isAmount(cell);
	const hasClause = rows.some((row) => hasNumber(row) && row.cells.slice(Math.min(...widths)).some(isStray));
	const isTyped = hasClause || (delimiter === '\t' && widths.length < data.length);
	if (!hasRows || isTyped || 2 * widths.length < data.length) return false;
	return delimiter !== ',' || !commasAreDecimal(data, reader);
}

/** Finds a table split by spaces, as in "Ada 30 1". Lines such as "Ada 1" are free text, and give no rows. */
function spacedTable(lines: readonly string[], {timeColumn}: Reader): FoundTable {
	const isHeading = (word: string): boolean =>
		isNameHeading(word) || isWeightHeading(word) || /^(?:id|no\.?|age)$/i.test(word);
	const wordsOf = (text: string): string[] => (/^\D*$/.test(text) && text.match(HEADING)) || [];
	const top = lines.slice(0, MOST_TITLES).map((text, index) => ({line: index + 1, cells: wordsOf(text)}));
	const short = top.filter(({cells}) => cells.length <= 4);
	const header = short.find(({cells}) => cells.some(isTimeHeading) && cells.some(isHeading));
	const rows: Row[] = [];
	for (const [index, text] of lines.entries()) {
		const kind = index >= (header?.line ?? 0) && /\d/.test(text) && recognise(text.trim()).kind;
		if (!kind || kind === 'setting') continue;
		const parts = joinUnits(text).split(NUMBER_CELL);
		const cells = filled(parts.map((cell) => cell.replace(/["=:]/g, '').trim()));
		const hasColumns = cells.filter(isAmount).length > 1 && !/[=:]|^\d+[.)]/.test(text);
		const fitsHeader = header ? cells.length <= header.cells.length + 1 : kind === 'unknown';
		const isRow = kind !== 'person' && !/[,;] /.test(text) && (timeColumn || (hasColumns && fitsHeader));
		if (!isRow || cells.length !== (rows[0]?.cells ?? cells).length)
			return {delimiter: ' ', rows: [], header};
		rows.push({line: index + 1, cells});
	}
	return {delimiter: ' ', rows: header || timeColumn || rows.length > 1 ? rows : [], header};
}

/** Gives no rows if the text is not a table. `declared` is the delimiter from a first line like "sep=;". */
export function findTable(lines: readonly string[], reader: Reader, declared?: string): FoundTable {
	if (reader.format === 'list') return {delimiter: ' ', rows: []};
	const top = filled(lines).slice(0, SAMPLE.lines);
	for (const [index, line] of top.entries()) top[index] = line.slice(0, SAMPLE.width);
	const present = reader.format === 'lines' ? [] : DELIMITERS.filter((mark) => top.join('').includes(mark));
	const underHeader = present.find((mark) => sureHeader(split(top, mark).rows));
	const delimiter = declared ?? underHeader ?? present.find((mark) => isTable(top, mark, reader));
	if (!delimiter) return spacedTable(lines, reader);

	const {rows: all, openQuoteAt} = split(lines, delimiter);
	if (openQuoteAt) throw new InputError(`Line ${openQuoteAt} has a quote that is not closed properly.`);
	const sure = sureHeader(all);
	const header = sure ?? likelyHeader(all);
	if (header && !sure && !reader.timeColumn)
		reader.notice(`Line ${header.line} was read as a header, not as a person.`);
	const firstLine = header ? header.line + 1 : (all.find(hasNumber)?.line ?? 0);
	const rows = all.filter(({line}) => line >= firstLine && !CLOSING_LINE.test(lines[line - 1]));
	// Tabs typed to line up a column leave empty cells behind.
	const width = filled((header ?? rows[0])?.cells ?? []).length;
	const isAligned = delimiter === '\t' && rows.every(({cells}) => filled(cells).length === width);
	const pack = (row: Row): Row => (isAligned ? {...row, cells: filled(row.cells)} : row);
	return {delimiter, rows: rows.map(pack), header: header && pack(header), isSure: sure !== undefined};
}
