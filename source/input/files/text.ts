import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_LINE_LENGTH, MAX_PEOPLE} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {quoted, withCommas} from '../../puzzle/text.js';
import {checkNoSpeed, isAmount} from './amounts.js';
import {cutLines} from './clauses.js';
import {findDelimiter, findHeaderLine, readDelimited} from './delimited.js';
import {takeSettings} from './doubts.js';
import {MOST_TITLES, skipTitles} from './header.js';
import {hasOnlyNumbers, readList} from './list.js';
import {asBareList} from './prose.js';
import {lineNumber, type Reader} from './reading.js';
import {readTable} from './table.js';
import {readTyped, splitHeading} from './typed.js';
import {isTimeHeading} from './vocabulary.js';

/** Reads a plain list, "name time" lines, or a delimited table. Lines are blanked, never removed, to keep their numbers. */
export function readText(text: string, reader: Reader): PuzzleDraft {
	if (/^[\d\s.]*$/.test(text) && !reader.timeColumn) return readList(text, reader);
	const written = text.split('\n');
	const lines = written.map((line, index) => withoutComment(line, index, reader));
	const entries = lines.filter(Boolean).length;
	if (entries > MAX_PEOPLE.solve + 2 * MOST_TITLES)
		checkHeadcount(entries, MAX_PEOPLE.solve, 'for any puzzle');

	const declared = /^"?sep=(.)"?$/i.exec(lines[0])?.[1];
	if (declared) lines[0] = '';
	const header = reader.format === 'lines' || reader.format === 'list' ? undefined : findHeaderLine(lines);
	// Under a header, "#1,2" is a row like any other.
	for (const [index, line] of written.entries())
		if (header && index > header.at && /^#[^\s#].*\d/.test(line) && line.includes(header.delimiter))
			lines[index] = line;
	let settings = takeSettings(lines, header, reader, {});
	takeEnding(lines, reader);

	const isTyped = !header && !declared && reader.format !== 'list' && reader.format !== 'csv';
	const cut = isTyped ? cutLines(lines) : lines.map((line) => [line]);
	const clauses = cut.flat();
	const byClause = {...reader, lineNumbers: cut.flatMap((parts, index) => parts.map(() => index + 1))};
	if (clauses.length > lines.length) {
		settings = takeSettings(clauses, undefined, byClause, settings);
		takeEnding(clauses, byClause);
	}
	const draft = readPeople(clauses, declared, byClause);
	return {...draft, capacity: settings.capacity ?? draft.capacity, limit: settings.limit ?? draft.limit};
}

function withoutComment(line: string, index: number, reader: Reader): string {
	if (line.length > MAX_LINE_LENGTH)
		throw new InputError(
			`Line ${index + 1} is longer than the limit of ${withCommas(MAX_LINE_LENGTH)} characters.`,
		);
	// "#" alone heads a column of row numbers, and "Runner #2" is a name.
	const start = /^\s*(?:#(?![,;\t])|\/\/)/.test(line) ? 0 : line.search(/(?<=[\s\d])(?:#(?!\d)|\/\/)/);
	const kept = line.slice(0, start);
	const isComment = start === 0 || (start > 0 && /\d/.test(kept) && kept.split('"').length % 2 === 1);
	if (isComment && reader.capacity === undefined && /(?:capacity|\bc ?=)\W*\d/i.test(line.slice(start)))
		reader.notice(
			`Line ${index + 1} mentions a capacity in a comment, which is not read. Use --capacity to set it.`,
		);
	const content = isComment ? kept : line;
	return /^[\s,;|"]*$/.test(content) ? '' : content;
}

/** Blanks a closing END line, and any closing remarks that hold no digit. */
function takeEnding(lines: string[], reader: Reader): void {
	const bodyEnd = lines.findLastIndex((line) => /\d/.test(line));
	for (let index = lines.length - 1; index > bodyEnd && bodyEnd >= 0; index--) {
		const line = lines[index].slice(-200).replace(/^[\s"]+|[\s",;]+$/g, '');
		if (/^\S+(?: \S+){2,}[.?!]$/.test(line))
			reader.notice(`Line ${lineNumber(index, reader)}, ${quoted(line)}, was skipped as a remark.`);
		else if (!/^(?:end(?: of \w+)?|eof|stop|done|[-=*.]{3,})?\.?$/i.test(line)) return;
		lines[index] = '';
	}
}

function readPeople(lines: string[], declared: string | undefined, reader: Reader): PuzzleDraft {
	const {format, timeColumn} = reader;
	const rows = lines.flatMap((line, index) =>
		line ? {line: index + 1, cells: [line.replace(/^[\s"]+|[\s",;]+$/g, '')]} : [],
	);
	const bodyAt = lines.findIndex((line) => /\d/.test(line));
	if (bodyAt < 0) throw new InputError('The file holds no times. Give each person a number of minutes.');
	const titles = rows.filter(({line}) => line <= bodyAt);
	const isAlone = bodyAt === lines.findLastIndex((line) => /\d/.test(line));
	const body = lines.map((line, index) => (index < bodyAt ? '' : asBareList(line, isAlone)));
	const heading = titles.at(-1)?.cells[0] ?? '';

	const headsColumns = /[^,;\t|][,;\t|]+[^,;\t|]/.test(heading) || splitHeading(heading).length > 1;
	const isList =
		format === 'list' || (!headsColumns && !timeColumn && format !== 'lines' && body.every(hasOnlyNumbers));
	const delimiter = !isList && format !== 'lines' && (declared ?? findDelimiter(lines, reader));
	if (delimiter) return readDelimited(lines, delimiter, reader);
	for (const {line, cells} of rows) checkNoSpeed(cells[0], `Line ${lineNumber(line - 1, reader)}`);
	if (!isList) return readTyped(lines, reader);

	const column = rows.slice(titles.length);
	const isHeaded = isTimeHeading(heading);
	skipTitles(isHeaded ? titles.slice(0, -1) : titles, reader);
	const isColumn = column.every(({cells: [cell]}) => /^\S+(?: \D+)?$/.test(cell) && isAmount(cell));
	return isHeaded && isColumn && column.length > 1
		? readTable({header: [], rows: column, rowWord: 'Line', usualMark: '.'}, reader)
		: readList(body.join('\n'), reader);
}
