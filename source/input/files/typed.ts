import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {quoted} from '../../puzzle/text.js';
import {isAmount, readTimes} from './amounts.js';
import {findHeader} from './header.js';
import {isNameHeading, isTimeHeading} from './headings.js';
import {joinUnits} from './list.js';
import type {Reader, Row} from './reading.js';
import {readTable} from './table.js';

/** Splits a typed line into numbers and the runs of words between them. */
function splitTyped(line: string): string[] {
	const text = joinUnits(line.trim().replace(/^[-*•] +/, ''));
	const labelled = /^([^:=]+?) ?[:=] *([^\s:=]+?)[,;]?$/.exec(text);
	if (labelled && !/\d:\d/.test(text)) return [labelled[1].replaceAll('"', ''), labelled[2]];

	const cells: string[] = [];
	let isInName = false;
	for (const [word, inQuotes] of text.matchAll(/"([^"]*)"|(?:[^\s=:]|(?<=\d):(?=\d))+/g)) {
		const bare = word.replace(/^\((.*)\)$|[,;]$/, '$1');
		if (/^[-–—]$/.test(word)) continue;
		const isNumber = inQuotes === undefined && isAmount(bare);
		if (isInName && !isNumber) cells[cells.length - 1] += ` ${inQuotes ?? word}`;
		else cells.push(isNumber ? bare : (inQuotes ?? word));
		isInName = !isNumber;
	}
	return cells;
}

/** "name time (min)" is a header of two columns; any other line without a digit is one cell. */
export function splitHeading(line: string): string[] {
	const words = line.match(/[^\s(:=]+(?: ?\([^)]{0,20}\))?/g) ?? [];
	const isHeader =
		words.length <= 4 &&
		words.some(isTimeHeading) &&
		words.some((word) => isNameHeading(word) || /^(?:id|no\.?|age)$/i.test(word));
	return isHeader ? words : [line.trim()];
}

/** Reads "name time" lines. */
export function readTyped(lines: readonly string[], reader: Reader): PuzzleDraft {
	const all = lines.flatMap((text, index): Row[] => {
		if (!text) return [];
		const cells = /\d/.test(text) ? splitTyped(text) : splitHeading(text);
		const alternates =
			cells.length % 2 === 0 && cells.every((cell, place) => isAmount(cell) === (place % 2 === 1));
		// "Ada=1 Ben=2" holds two people.
		const isPairs =
			cells.length > 2 &&
			alternates &&
			(text.split(/[=:]/).length > cells.length / 2 || lines.filter(Boolean).length === 1);
		const people = isPairs
			? cells.flatMap((_, place) => (place % 2 === 0 ? [cells.slice(place, place + 2)] : []))
			: [cells];
		return people.map((cells) => ({line: index + 1, cells}));
	});
	const {header, rows} = findHeader(all, reader);
	checkHeadcount(rows.length, MAX_PEOPLE.solve, 'for any puzzle');

	const crowded = rows.find(({cells}) => cells.filter(isAmount).length > 1);
	if (crowded || reader.timeColumn) {
		if (rows.every(({cells}) => cells.length === rows[0].cells.length)) {
			const headings = header.length === rows[0]?.cells.length ? header : [];
			return readTable({header: headings, rows, rowWord: 'Line', usualMark: '.'}, reader);
		}
		if (crowded) {
			throw new InputError(
				`Line ${crowded.line} has more than one number. Write a name with a number in it as NAME=TIME, and start a title with #.`,
			);
		}
	}

	const texts = rows.map(
		({cells}) => cells.find(isAmount) ?? /\S*\d\S*$/.exec(cells.at(-1)?.slice(-40) ?? '')?.[0] ?? '',
	);
	const names = rows.map(({cells}) => cells.filter((cell) => !isAmount(cell)).join(' '));
	const times = readTimes(texts, (index) => `Line ${rows[index].line}`, '.', reader);
	const odd = reader.settings === 'no' ? undefined : oddLine(rows, lines);
	if (odd) {
		throw new InputError(
			`Line ${odd.line}: ${quoted(lines[odd.line - 1])} is unlike the others, and may be a title or a setting. Use --settings no for a person, or start it with #.`,
		);
	}
	return {times, names};
}

const TITLE_WORD = /^(?:puzzle|problem|level|case|test|example|exercise|round|class|group|team|week|year)$/i;

/** Marks that one line among people rarely has alone. */
const ODDITIES: ((cells: readonly string[], line: string) => boolean)[] = [
	(cells) => cells.length > 1,
	(cells) => cells.length > 2,
	(cells) => TITLE_WORD.test(cells[0]),
	// A name with a digit in it has good reason to be written NAME=TIME.
	(cells, line) => /[:=]/.test(line) && !/\d/.test(cells[0]),
];

function oddLine(rows: readonly Row[], lines: readonly string[]): Row | undefined {
	if (rows.length < 3) return undefined;
	const marked = ODDITIES.map((isOdd) => rows.filter((row) => isOdd(row.cells, lines[row.line - 1])));
	return marked.find((found) => found.length === 1)?.[0];
}
