import {hasOnlyNumbers} from '../files/list.js';
import {cutLine} from './clauses.js';
import {recognise} from './forms.js';
import {anyOf, pattern, UNIT_AFTER} from './grammar.js';

// Joins the lines of a hard-wrapped paragraph again, and leaves the lines of a list apart.

/** One line, or several that run on from one another. `line` is the number of the first. */
export type Passage = {line: number; parts: string[]};

/** A line that is shorter than this was not full, and one that is longer was never wrapped. */
const WRAPPED_LENGTH = {least: 24, most: 200};
/** A longer text is a list and not a riddle, so no time is spent on looking for wrapped lines in it. */
const MOST_LINES = 1000;
const LIST_MARK = /^\s*(?:[-*•–|[]|==|\w{1,2}[.)] (?=\D))/;
/** Words that belong to the time before them, as in "5 minutes more than Ann". Others may start a new remark. */
const CHANGES_A_TIME = pattern`^${anyOf('more less longer faster slower each apiece together or and plus times years? per')}|^${UNIT_AFTER}`;
/** A sentence that ends in the middle of a line, which shows that the text is a paragraph. */
export const SENTENCE_BREAK = /[\p{L}\d)]{3}[.?!] \p{Lu}/u;

const isEntry = (clause = ''): boolean => !['remark', 'unknown'].includes(recognise(clause).kind);
const isWholeEntry = (clause = ''): boolean => isEntry(clause) && !recognise(clause).habit;

/** Whether `next` carries on the sentence that `line` ends with. */
function runsOn(line: string, next: string, isParagraph: boolean): boolean {
	const isFull = line.length >= WRAPPED_LENGTH.least && line.length <= WRAPPED_LENGTH.most;
	const startsAfresh = /^\s*(?:\p{Lu}|\(\D)/u.test(next);
	if (!isFull || /[.?!:\]]$/.test(line) || LIST_MARK.test(next) || (startsAfresh && !isParagraph))
		return false;
	const mayEndInNumbers = next.endsWith('.') && /\d/.test(line);
	if (hasOnlyNumbers(line) || (hasOnlyNumbers(next) && !mayEndInNumbers)) return false;

	// A list has a whole entry on each side of the line break, or a title above an entry.
	const [last = '', [first, second]] = [cutLine(line).at(-1), cutLine(next.slice(0, WRAPPED_LENGTH.most))];
	const [longer = ''] = cutLine(`${last} ${first}`);
	const isLonger = longer.length > last.length && recognise(last).kind !== 'time-first';
	if (/\d/.test(line) && ((isLonger && isWholeEntry(longer)) || / (?:and|&|for)$/i.test(line))) return true;
	if (isWholeEntry(last) && second === undefined && !CHANGES_A_TIME.test(next)) return false;
	const isListed = isEntry(first) && second === undefined && !/[.?!,]$/.test(next);
	if (!isParagraph) return !isListed && !isEntry(last) && !/^\D*\d+ ?\w*$/.test(line);
	return (
		!(isListed && next.length < WRAPPED_LENGTH.least) &&
		!(startsAfresh && (isWholeEntry(last) || (isListed && recognise(first).kind === 'times')))
	);
}

export function passagesOf(lines: readonly string[]): Passage[] {
	const isShort = lines.length <= MOST_LINES;
	const hasParagraphs =
		isShort && lines.some((line) => SENTENCE_BREAK.test(line.slice(0, WRAPPED_LENGTH.most)));
	const passages: Passage[] = [];
	let previous = '';
	for (const [index, written] of lines.entries()) {
		// A spreadsheet ends each line with the delimiters of its empty columns, and an email quotes lines with
		// ">".
		const text = (written.endsWith(',,') ? written.replace(/,{2,100}$/, '') : written).replace(/^>[> ]*/, '');
		const parts = passages.at(-1)?.parts ?? [];
		const mayJoin = text !== '' && isShort;
		if (mayJoin && runsOn(previous.trim(), text, hasParagraphs || parts.length > 1)) parts.push(text);
		else if (text) passages.push({line: index + 1, parts: [text]});
		previous = text;
	}
	return passages;
}

/** The number of the line that has the character at `offset`, once the passage's lines are joined by spaces. */
export function lineAt({line, parts}: Passage, offset: number): number {
	let end = 0;
	for (const [place, {length}] of parts.entries()) {
		end += length + 1;
		if (end > offset) return line + place;
	}
	return line + parts.length - 1;
}
