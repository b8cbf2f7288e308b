import Papa from 'papaparse';
import {InputError} from '../../puzzle/errors.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {quoted} from '../../puzzle/text.js';
import {isAmount} from './amounts.js';
import {findHeader, headerPlace} from './header.js';
import type {Reader, Row} from './reading.js';
import {readTable} from './table.js';
import {isNameHeading} from './vocabulary.js';

const DELIMITERS = ['\t', ';', '|', ','];
/** Enough lines to judge a delimiter by. */
const SAMPLE = 60;

function parse(lines: readonly string[], delimiter: string): {rows: Row[]; openQuoteAt?: number} {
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
	return {
		rows: rows.filter((row) => row.cells.some(Boolean)),
		openQuoteAt: broken && rows[broken.row ?? 0]?.line,
	};
}

/** "Ada 1,5" is a name and a decimal, unless it is the name "Ada 1" and the time 5. */
function commasAreDecimal(lines: readonly string[], reader: Reader): boolean {
	const withComma = lines.filter((line) => line.includes(','));
	if (!withComma.every((line) => /^[^,]*[ :=([]\d+,\d+[^,]*$|^\s*\d+,\d+ [^,]*$/.test(line))) return false;
	if (reader.decimal) return reader.decimal === 'comma';
	if (reader.format === 'csv' || reader.timeColumn) return false;
	if (lines.some((line) => /\d/.test(line) && !line.includes(',')) || /[:=([] ?\d+,/.test(withComma[0]))
		return true;
	throw new InputError(
		`In ${quoted(withComma[0])} the comma could be a decimal mark or split two columns. Use --decimal comma or --format csv.`,
	);
}

export type HeaderLine = {at: number; delimiter: string};

/** The line of a header that names the times, over rows with the same delimiter. */
export function findHeaderLine(lines: readonly string[]): HeaderLine | undefined {
	const top = lines.slice(0, SAMPLE);
	for (const delimiter of DELIMITERS.filter((delimiter) => top.some((line) => line.includes(delimiter)))) {
		const {rows} = parse(top, delimiter);
		const place = headerPlace(rows.map(({cells}) => cells));
		if (place >= 0 && rows[place + 1]?.cells.length > 1) return {at: rows[place].line - 1, delimiter};
	}
	return undefined;
}

/** The delimiter under which most lines with a digit have a number in a cell of its own. */
export function findDelimiter(lines: readonly string[], reader: Reader): string | undefined {
	const sample = lines.filter(Boolean).slice(0, SAMPLE);
	return DELIMITERS.find((delimiter) => {
		if (!sample.some((line) => line.includes(delimiter))) return false;
		const {rows} = parse(sample, delimiter);
		const hasHeader = rows[headerPlace(rows.map(({cells}) => cells))]?.cells.some(isNameHeading);
		const split = rows.filter(({cells}) => cells.length > 1 && cells.some(isAmount));
		const fits =
			split.length > 0 && 2 * split.length >= rows.filter(({cells}) => /\d/.test(cells.join())).length;
		// Typed lines may mix tabs and spaces.
		if (
			delimiter === '\t' &&
			rows.some((row) => row.line > split[0]?.line && row.cells.length === 1 && / \d/.test(row.cells[0]))
		)
			return false;
		return hasHeader || (fits && !(delimiter === ',' && commasAreDecimal(sample, reader)));
	});
}

export function readDelimited(lines: readonly string[], delimiter: string, reader: Reader): PuzzleDraft {
	const {rows: all, openQuoteAt} = parse(lines, delimiter);
	if (openQuoteAt) throw new InputError(`Line ${openQuoteAt} has a quote that is not closed properly.`);
	const isMarkdownRule = ({cells}: Row): boolean => delimiter === '|' && /^[:-]+$/.test(cells.join(''));
	const {header, rows} = findHeader(
		all.filter((row) => !isMarkdownRule(row)),
		reader,
	);
	// Tabs typed to line up a column leave empty cells behind.
	const packed = (cells: string[]): string[] => cells.filter(Boolean);
	const width = packed(rows[0]?.cells ?? []).length;
	const isAligned =
		delimiter === '\t' &&
		rows.every((row) => packed(row.cells).length === width) &&
		[0, width].includes(packed(header).length);
	const table = isAligned
		? {header: packed(header), rows: rows.map((row) => ({...row, cells: packed(row.cells)}))}
		: {header, rows};
	return readTable({...table, rowWord: 'Line', usualMark: delimiter === ';' ? ',' : '.'}, reader);
}
