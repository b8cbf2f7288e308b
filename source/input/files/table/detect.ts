import {InputError} from '../../../puzzle/errors.js';
import {quoted} from '../../../puzzle/text.js';
import {hasTimeInParts} from '../../numbers.js';
import {recognise} from '../../prose/forms.js';
import {SENTENCE_BREAK} from '../../prose/passages.js';
import {isAmount} from '../amounts.js';
import type {ReadOptions} from '../reading.js';
import {isNameHeading, possibleSetting} from '../vocabulary.js';
import {
	filled,
	hasAmount,
	likelyHeader,
	spacedCells,
	spacedHeader,
	split,
	sureHeader,
	transposed,
} from './rows.js';

// Tells a table from a typed list or a paragraph, which may have commas and spaces too.

type Hints = Pick<ReadOptions, 'format' | 'decimal' | 'timeColumn'>;

const DELIMITERS = ['\t', ';', '|', ','];
/** The top left corner of a file is enough to judge it by. */
const SAMPLE = {lines: 60, width: 5000};

const isWordy = (line: string): boolean => line.split(' ').filter((word) => /\p{L}/u.test(word)).length >= 6;

/** Whether lines such as "Ada 1,5" mean Ada with the time 1.5, or two cells: "Ada 1" and the time 5. */
function commasAreDecimal(lines: readonly string[], hints: Hints): boolean {
	const withComma = lines.filter((line) => line.includes(','));
	if (!withComma.every((line) => /^[^,]*[ :=([]\d+,\d[^,]*$|^\s*\d+,\d+ [^,]*$/.test(line))) return false;
	if (hints.decimal) return hints.decimal === 'comma';
	if (hints.format === 'csv' || hints.timeColumn) return false;
	if (withComma.length < lines.length || /[:=([] ?\d+,/.test(withComma[0])) return true;
	throw new InputError(
		`In ${quoted(withComma[0])} the comma could be a decimal mark or split two columns.`,
		'Use --decimal comma or --format csv.',
	);
}

/** Whether text with no clear header is a table: its lines split alike, and are not just a list of times. */
function isTable(top: readonly string[], delimiter: string, hints: Hints): boolean {
	const {rows} = split(top, delimiter);
	if (top.length === 2 && transposed(rows)) return true;
	const data = top.filter((line) => /\d/.test(line) && recognise(line.trim()).kind !== 'setting');
	const widths = rows.filter(hasAmount).map(({cells}) => cells.length);
	const isList = data.every((line) => recognise(line.trim()).kind === 'times');
	const hasHeader = likelyHeader(rows)?.cells.length === widths[0];
	const isAskedFor = hints.timeColumn !== undefined || hints.format === 'csv';
	const hasRows = isAskedFor || (isList ? hasHeader && widths.length > 1 : hasHeader || widths.length > 1);
	// It is free text if a phrase follows the cells, as in "Bo,3, 3 at a time", or only some lines have tabs.
	const isStray = (cell: string): boolean => /\d/.test(cell) && !isAmount(cell);
	const hasClause = rows.some((row) => hasAmount(row) && row.cells.slice(Math.min(...widths)).some(isStray));
	// In "Fast: 2, 3" above "Slow: 8, 12" each label has a list. In "Scout 1, 3" above "Scout 2, 12" it has not.
	const labels = rows.filter(hasAmount).map(({cells}) => /^(\D+)[ :=]\d+$/.exec(cells[0])?.[1]);
	const areLists =
		labels.length > 1 &&
		labels.every(Boolean) &&
		(new Set(labels).size === labels.length || labels.some((label) => /[:=]/.test(label ?? '')));
	const isTyped =
		hasClause ||
		(areLists && !hasHeader && !isAskedFor && /\d[,;] \d/.test(data[0])) ||
		(delimiter === '\t' && widths.length < data.length);
	if (!hasRows || isTyped || 2 * widths.length < data.length) return false;
	return delimiter !== ',' || !commasAreDecimal(data, hints);
}

/**
 * Whether the mark is punctuation: a space always follows it, the lines are sentences, and none names
 * columns.
 */
function isPunctuation(top: readonly string[], mark: string): boolean {
	const marked = top
		.filter((line) => line.includes(mark))
		.map((line) => line.slice(0, 200).replace(/[,;\s]+$/, ''));
	if (!',;'.includes(mark) || marked.some((line) => new RegExp(`\\D${mark}\\S|${mark}[^\\s\\d]`).test(line)))
		return false;
	const {rows} = split(top, mark);
	const headings = sureHeader(rows)?.cells ?? [];
	const isRagged = new Set(rows.filter(hasAmount).map(({cells}) => cells.length)).size > 1;
	if (headings.length === 0 && isRagged && marked.some((line) => /\d, \d/.test(line))) return true;
	const namesColumns = headings.some((cell) => isNameHeading(cell) && !cell.includes(' '));
	// A greeting such as "Dear Sam," has the mark only at its end.
	const divided = marked.filter((line) => line.includes(mark));
	const areSentences = divided.length > 0 && 2 * marked.filter(isWordy).length >= divided.length;
	const data = top.filter((line) => line.includes(mark) || /\d/.test(line));
	return !namesColumns && (areSentences || data.some((line) => SENTENCE_BREAK.test(line)));
}

/** Whether the lines are like "Ada 30 1". With no header, lines such as "Ada 1" are prose. */
function isSpacedTable(top: readonly string[], {timeColumn}: Hints): boolean {
	const header = spacedHeader(top);
	const data = top
		.slice(header?.line)
		.filter((line) => /\d/.test(line) && recognise(line.trim()).kind !== 'setting');
	const isRow = (line: string): boolean => {
		const [cells, {kind, name}] = [spacedCells(line), recognise(line.trim())];
		const hasColumns =
			cells.filter(isAmount).length > 1 && !/[=:]|^\d+[.)]/.test(line) && !hasTimeInParts(line);
		const fitsHeader = header ? cells.length <= header.cells.length + 1 : kind === 'unknown';
		const isEven = cells.length === spacedCells(data[0]).length;
		// Under "name time", a line such as "Ada 1" is a row too, unless its name may be a setting.
		const isNameAndTime =
			cells.length === 2 && isAmount(cells[1]) && name === cells[0] && !possibleSetting(name);
		if (header?.cells.length === 2 && kind === 'person') return isEven && isNameAndTime;
		return (
			isEven &&
			kind !== 'person' &&
			!/[,;] /.test(line) &&
			Boolean(timeColumn || (hasColumns && fitsHeader && (header || !isWordy(line))))
		);
	};
	return data.length > (header || timeColumn ? 0 : 1) && data.every(isRow);
}

/** What separates the columns, or undefined if the text is not a table. */
export function delimiterOf(lines: readonly string[], hints: Hints): string | undefined {
	if (hints.format === 'list') return undefined;
	const declared = /^"?sep=(.)"?$/i.exec(lines[0])?.[1];
	const top = filled(lines)
		.slice(0, SAMPLE.lines)
		.map((line) => line.slice(0, SAMPLE.width));
	const isPresent = (mark: string): boolean =>
		top.some((line) => line.includes(mark)) && (hints.format === 'csv' || !isPunctuation(top, mark));
	const present = hints.format === 'lines' ? [] : DELIMITERS.filter(isPresent);
	return (
		declared ??
		present.find((mark) => sureHeader(split(top, mark).rows)) ??
		present.find((mark) => isTable(top, mark, hints)) ??
		(isSpacedTable(top, hints) ? ' ' : undefined)
	);
}
