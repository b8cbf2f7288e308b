import {InputError} from '../../puzzle/errors.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {isAmount, timesOf, UNIT} from './amounts.js';
import {findHeader} from './header.js';
import {joinUnits} from './list.js';
import {TAKES} from './prose.js';
import {lineNumber, type Reader} from './reading.js';
import {readTable} from './table.js';
import {isNameHeading, isTimeHeading, isWeightHeading} from './vocabulary.js';

const ORDINAL = /^\s*(\d+)[.)] +/;
const IN_BRACKETS = new RegExp(`[([] ?(\\d[\\d.,]*) ?(${UNIT})? ?[)\\]]`, 'gi');

/** Splits a typed line into numbers and the runs of words between them. */
export function splitTyped(line: string): string[] {
	const text = joinUnits(line.trim().replace(/^[-*•] +/, ''));
	const labelled = /^([^:=]+?) ?[:=] *([^\s:=]+?)[,;]?$/.exec(text);
	if (labelled && !/\d:\d/.test(text)) return [labelled[1].replaceAll('"', ''), labelled[2]];

	const cells: string[] = [];
	let isInName = false;
	for (const [word, inQuotes] of text
		.replace(IN_BRACKETS, ' $1$2')
		.matchAll(/"([^"]*)"|(?:[^\s=:]|(?<=\d):(?=\d))+/g)) {
		const bare = word.replace(/^\((.*)\)$|[,;!?]$/, '$1');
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
		words.some((word) => isNameHeading(word) || isWeightHeading(word) || /^(?:id|no\.?|age)$/i.test(word));
	return isHeader ? words : [line.trim()];
}

/** Reads "name time" lines. */
export function readTyped(lines: readonly string[], reader: Reader): PuzzleDraft {
	const numbered = lines.filter((line) => /\d/.test(line));
	const isNumbered =
		!reader.timeColumn &&
		numbered.length > 1 &&
		numbered.every((line, place) => Number(ORDINAL.exec(line)?.[1]) === place + 1);
	const cellsOf = (text: string): string[] =>
		/\d/.test(text) ? splitTyped(isNumbered ? text.replace(ORDINAL, '') : text) : splitHeading(text);
	const all = lines.flatMap((text, index) =>
		text ? {line: lineNumber(index, reader), cells: cellsOf(text)} : [],
	);
	const {header, rows} = findHeader(all, reader);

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

	const people = rows.map(({line, cells}) => {
		const time = cells.find(isAmount) ?? /\S*\d\S*$/.exec(cells.at(-1)?.slice(-40) ?? '')?.[0];
		if (!time) throw new InputError(`Line ${line} has no time. If it is not a person, start it with #.`);
		const words = cells.filter((cell) => !isAmount(cell)).join(' ');
		const name = TAKES.test(words) ? words.split(TAKES)[0].split(',')[0] : words;
		return {place: `Line ${line}`, time, name};
	});
	return {times: timesOf(people, '.', reader), names: people.map(({name}) => name)};
}
