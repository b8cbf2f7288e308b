import {InputError} from '../../puzzle/errors.js';
import {checkEntryCount, MAX_LINE_LENGTH} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {withCommas} from '../../puzzle/text.js';
import {checkNoSpeed, isAmount, timesOf} from './amounts.js';
import {cutLine} from './clauses.js';
import {type FoundTable, findTable} from './delimited.js';
import {recognise} from './forms.js';
import {readList} from './list.js';
import {type Clause, sortOut} from './loose.js';
import type {Reader} from './reading.js';
import {readTable} from './table.js';
import {isTimeHeading} from './vocabulary.js';

// Reads any file that is not JSON, YAML or contest input: a list of numbers, a table, or free text.

/** Lines that are skipped are blanked instead of removed, so that messages give the right line numbers. */
export function readText(text: string, reader: Reader): PuzzleDraft {
	if (/^[\d\s.]*$/.test(text) && !reader.timeColumn) return readList(text, reader);
	const written = text.split('\n');
	const lines = written.map((line, index) => withoutComment(line, index, reader));
	checkEntryCount(lines.filter(Boolean).length);
	const declared = /^"?sep=(.)"?$/i.exec(lines[0])?.[1];
	if (declared) lines[0] = '';
	let table = findTable(lines, reader, declared);
	// Under a header, "#1,2" is a row and not a comment, so put such lines back.
	const isRow = (line: string, index: number): boolean =>
		index >= (table.header?.line ?? 0) && /^#[^\s#].*\d/.test(line) && line.includes(table.delimiter);
	const restore = (line: string, index: number): string => (isRow(line, index) ? line : lines[index]);
	if (table.isSure && written.some(isRow)) table = findTable(written.map(restore), reader, declared);

	const clauses = clausesOf(lines, table, reader);
	const {people, capacity, limit} = sortOut(clauses, reader);
	const nonPersonLines = new Set(table.rows.length > 0 ? clauses.map(({line}) => line) : []);
	for (const {line} of people) nonPersonLines.delete(line);
	const rows = table.rows.filter(({line}) => !nonPersonLines.has(line));
	if (people.length + rows.length === 0)
		throw new InputError('The file holds no times. Give each person a number of minutes.');
	const draft = rows.length > 0 ? readRows({...table, rows}, reader) : readLoose(people, lines, reader);
	return {...draft, capacity: capacity ?? draft.capacity, limit: limit ?? draft.limit};
}

function withoutComment(line: string, index: number, reader: Reader): string {
	if (line.length > MAX_LINE_LENGTH)
		throw new InputError(
			`Line ${index + 1} is longer than the limit of ${withCommas(MAX_LINE_LENGTH)} characters.`,
		);
	// Not every "#" starts a comment: alone it heads a column of row numbers, and "Runner #2" is a name.
	const start = /^\s*(?:#(?![,;\t])|\/\/)/.test(line) ? 0 : line.search(/(?<=[\s\d])(?:#(?!\d)|\/\/)/);
	const kept = line.slice(0, start);
	const isComment = start === 0 || (start > 0 && /\d/.test(kept) && kept.split('"').length % 2 === 1);
	if (isComment && reader.capacity === undefined && /(?:capacity|\bc ?=)\W*\d/i.test(line.slice(start)))
		reader.notice(
			`Line ${index + 1} mentions a capacity in a comment, which is not read. Use --capacity to set it.`,
		);
	const content = isComment ? kept : line;
	// An empty row of a spreadsheet, or a ruled line such as "---" or "+---+", holds nothing.
	return /^[\s,;|"+=*_:\u2500-\u257f-]*$/.test(content) ? '' : content.replace(/[│┃║]/g, '|');
}

function clausesOf(lines: readonly string[], {rows, header, isSure}: FoundTable, reader: Reader): Clause[] {
	const cellsAt = new Map(rows.map(({line, cells}) => [line, cells]));
	let [nextNumber, linesInCell, count] = [1, 0, 0];
	return lines.flatMap((written, index): Clause[] => {
		const line = index + 1;
		const cells = cellsAt.get(line);
		if (cells) {
			linesInCell = written.includes('"') ? cells.join('').split('\n').length - 1 : 0;
			// Under a header that names the times, rows are taken to be people, so look only for settings.
			if (isSure && (reader.settings === 'no' || !/capacity|limit/i.test(written))) return [];
			const text = cells.filter(Boolean).join(' ');
			const form = recognise(text);
			return isSure && form.kind !== 'setting' ? [] : [{...form, line, text, place: 'row'}];
		}
		if (linesInCell-- > 0 || !written || line === header?.line) return [];
		// The "1." or "1)" that starts a line is not a time, so long as those numbers count up.
		const [mark = '', number] = /^\s*(\d+)(?:\)|\.(?=.*\p{L}))\s+/u.exec(written) ?? [];
		const isNumbered = [1, nextNumber].includes(Number(number));
		if (isNumbered) nextNumber = Number(number) + 1;
		const place = line < (header?.line ?? 0) ? 'title' : rows.length > 0 ? 'beside' : 'loose';
		if (place === 'loose') checkNoSpeed(written, `Line ${line}`);
		const clauses = cutLine(isNumbered ? written.slice(mark.length) : written);
		count += clauses.length;
		checkEntryCount(count);
		return clauses.map((text) => Object.assign(recognise(text), {line, text, place} as const));
	});
}

function readRows({rows, ...table}: FoundTable, reader: Reader): PuzzleDraft {
	// Where spaces set the columns apart, a heading of two words looks like two headings.
	const fits = table.delimiter !== ' ' || table.header?.cells.length === rows[0].cells.length;
	const header = (fits && table.header?.cells) || [];
	return readTable({header, rows, rowWord: 'Line', usualMark: table.delimiter === ';' ? ',' : '.'}, reader);
}

function readLoose(people: readonly Clause[], lines: readonly string[], reader: Reader): PuzzleDraft {
	const cells = people.map(({line, time}) => ({place: `Line ${line}`, time: time.trim()}));
	if (people[0].kind !== 'times')
		return {times: timesOf(cells, '.', reader), names: people.map(({name}) => name.replaceAll('"', ''))};
	// Under a heading such as "Time", each line is one number, so "1,5" has a decimal comma.
	const heading = lines.slice(0, people[0].line - 1).findLast(Boolean) ?? '';
	const isColumn = cells.length > 1 && cells.every(({time}) => isAmount(time) && !/ \d|,$/.test(time));
	if (isColumn && isTimeHeading(heading)) return {times: timesOf(cells, '.', reader)};
	const lists = lines.map(() => '');
	for (const {line, time} of people) lists[line - 1] += `${time} `;
	return readList(lists.join('\n'), reader);
}
