import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import {isAmount} from './amounts.js';
import type {Reader, Row} from './reading.js';
import {isNameHeading, isTimeHeading} from './vocabulary.js';

/** How far down a header is looked for. */
export const MOST_TITLES = 20;

/** A mistyped number, or what spreadsheets and scripts write in place of one. */
const NO_TIME = /(?:^| )(?:[-+]?\d[^ /-]*|nan|inf|infinity|n\/a|null|none|\?+|#\S+)$/i;

export function skipTitles(titles: readonly Row[], reader: Reader): void {
	for (const {line, cells} of titles.slice(0, MOST_TITLES))
		reader.notice(
			`Line ${line}, ${quoted(cells.filter(Boolean).join(' '))}, was skipped as a title, not read as a person.`,
		);
}

const hasNumber = (cells: readonly string[]): boolean => cells.some(isAmount);
const isWide = (cells: readonly string[]): boolean => cells.filter(Boolean).length > 1;

/** The place of the header among the first rows, or -1. A title may mention times too, so it is the last such row above the people. */
export function headerPlace(rows: readonly (readonly string[])[]): number {
	const top = rows.slice(0, MOST_TITLES);
	const dataAt = top.findIndex(hasNumber);
	const isHeader = (cells: readonly string[]): boolean =>
		isWide(cells) && !cells.some((cell) => isAmount(cell) || / \d+ /.test(cell)) && cells.some(isTimeHeading);
	const above = top.slice(0, dataAt < 0 ? undefined : dataAt).findLastIndex(isHeader);
	return above >= 0 ? above : top.findIndex((cells) => isHeader(cells) && cells.some(isNameHeading));
}

/** Parts a table into its header and its people, and skips the titles above. */
export function findHeader(all: Row[], reader: Reader): {header: string[]; rows: Row[]} {
	let headerAt = headerPlace(all.slice(0, MOST_TITLES).map(({cells}) => cells));
	if (headerAt < 0) {
		const dataAt = all.findIndex(({cells}) => hasNumber(cells));
		const above = all.slice(0, Math.max(0, dataAt));
		// A person whose time is mistyped must not pass for a title.
		const mistyped = above.find(({cells}) => NO_TIME.test(cells.findLast(Boolean) ?? ''));
		if (mistyped)
			throw new InputError(
				`Line ${mistyped.line}: ${quoted(mistyped.cells.join(' '))} has no time that can be read. If it is a title, start it with #.`,
			);
		headerAt = above.length - 1;
		if (!isWide(above.at(-1)?.cells ?? [])) {
			skipTitles(above, reader);
			return {header: [], rows: all.slice(above.length)};
		}
		if (!reader.timeColumn)
			reader.notice(`Line ${all[headerAt].line} was read as a header, not as a person.`);
	}
	skipTitles(all.slice(0, headerAt), reader);
	return {header: all[headerAt].cells, rows: all.slice(headerAt + 1)};
}
