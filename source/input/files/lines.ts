import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, checkLineCount, MAX_ENTRIES, MAX_LINE_LENGTH} from '../../puzzle/limits.js';
import {withCommas} from '../../puzzle/text.js';
import type {Unread} from './reading.js';

/**
 * A text cut into lines. `content` has the same lines without their comments. A line with nothing in it is
 * blanked and not removed, so that messages give the right line numbers.
 */
export type Lines = {written: readonly string[]; content: readonly string[]};

/** The "#" of what a spreadsheet writes in a cell whose formula failed, such as #N/A, #DIV/0! or #¡VALOR!. */
const ERROR_VALUE =
	/#(?=[¡¿]?(?:NV|\p{Lu}[\p{Lu}\p{M}._]{0,14}(?:\/[\p{Lu}0]{1,9}[!?]?|[!?]))(?:$|[\s,;|"]))/gu;
export const isErrorValue = (cell: string): boolean => cell.search(ERROR_VALUE) === 0;
/** What a database prints under a table, such as "(4 rows)" or "4 rows in set (0.01 sec)". */
const ROW_COUNT = /^\(?\d+ rows?(?: in set| affected| selected)?\)?(?: \([\d.]+ \w+\))?\.?$/i;

/** Blanks the lines that are only a comment, in text that may be JSON or YAML. */
export function withoutCommentLines(text: string): string {
	return text.replace(/^[ \t]*(?:\/\/|#).*/gm, '');
}

/** Where a line's comment starts, or its length if it has none. */
function commentStart(line: string): number {
	// Not every "#" starts a comment: alone it heads a column of row numbers, and "Runner #2" is a name.
	const signs = line.includes('#') ? line.replace(ERROR_VALUE, '?') : line;
	if (/^\s*(?:#(?![,;\t])|\/\/)/.test(signs)) return 0;
	const start = signs.search(/(?<=[\s\d])(?:#(?!\d)|\/\/)/);
	const kept = line.slice(0, start);
	return start > 0 && /\d/.test(kept) && kept.split('"').length % 2 === 1 ? start : line.length;
}

function contentOf(line: string, index: number): string {
	if (line.length > MAX_LINE_LENGTH)
		throw new InputError(
			`Line ${index + 1} is longer than the limit of ${withCommas(MAX_LINE_LENGTH)} characters.`,
		);
	const content = line.slice(0, commentStart(line));
	// An empty row of a spreadsheet, or a ruled line such as "---" or "+---+", holds nothing.
	if (/^[\s,;|"+=*_:\u2500-\u257f-]*$/.test(content) || ROW_COUNT.test(content)) return '';
	// A spreadsheet with one column puts quotes around a whole line that has a comma.
	const isWhollyQuoted = /^"[^"]*"$/.test(content) && /[,;]/.test(content) && /\p{L}/u.test(content);
	return (isWhollyQuoted ? content.slice(1, -1) : content).replace(/[│┃║]/g, '|');
}

export function linesOf(text: string): Lines {
	checkLineCount(text);
	const written = text.split('\n');
	const content = written.map(contentOf);
	if (content.filter(Boolean).length > MAX_ENTRIES) {
		checkHeadcount(content.filter((line) => /\d\D{0,12}$/.test(line)).length);
		throw new InputError(
			`The text has more than the limit of ${withCommas(MAX_ENTRIES)} lines, not counting blank lines and comments.`,
		);
	}
	return {written, content};
}

/** The comments that pass the test, with their line numbers. */
export function commentsIn({written, content}: Lines, test: (text: string) => boolean): Unread[] {
	const comments: Unread[] = [];
	for (const [index, line] of written.entries()) {
		const text = line !== content[index] && test(line) ? line.slice(commentStart(line)).trim() : '';
		if (text && test(text)) comments.push({line: index + 1, text});
	}
	return comments;
}
