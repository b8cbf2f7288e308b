import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import {isAmount} from './amounts.js';
import {isNameHeading, isTimeHeading} from './headings.js';
import type {Reader, Row} from './reading.js';

/** How far down a header is looked for. */
export const MOST_TITLES = 20;

/** What spreadsheets and scripts write in place of a number. */
const NO_VALUE = /(?:^| )(?:nan|inf|infinity|n\/a|null|none|\?+|#\S+)$/i;

export function skipTitles(titles: readonly Row[], reader: Reader): void {
	for (const {line, cells} of titles.slice(0, MOST_TITLES)) {
		const text = cells.filter(Boolean).join(' ');
		const remedy = /capacit/i.test(text) ? ' Use --capacity to set the capacity.' : '';
		reader.notice(`Line ${line}, ${quoted(text)}, was skipped as a title, not read as a person.${remedy}`);
	}
}

const hasNumber = (row: Row): boolean => row.cells.some(isAmount);

/** Parts a table into its header and its people, and skips the titles above. */
export function findHeader(all: Row[], reader: Reader): {header: string[]; rows: Row[]} {
	const top = all.slice(0, MOST_TITLES);
	const isWide = (row: Row): boolean => row.cells.filter(Boolean).length > 1;
	const isHeader = (row: Row, place: number): boolean =>
		isWide(row) &&
		!hasNumber(row) &&
		row.cells.some(isTimeHeading) &&
		(row.cells.some(isNameHeading) || !top.slice(0, place).some(hasNumber));
	const dataAt = Math.max(0, all.findIndex(hasNumber));
	// A title may mention times too, so the header is the last such row above the people.
	let headerAt = top.slice(0, dataAt).findLastIndex(isHeader);
	if (headerAt < 0) headerAt = top.findIndex(isHeader);
	if (headerAt < 0) {
		// A person whose time is mistyped must not pass for a title.
		const mistyped = all.slice(0, dataAt).find(({cells}) => {
			const last = cells.findLast(Boolean) ?? '';
			return /(?:^| )[-+]?\d[^ /-]*$/.test(last) || NO_VALUE.test(last);
		});
		if (mistyped) {
			throw new InputError(
				`Line ${mistyped.line}: ${quoted(mistyped.cells.join(' '))} has no time that can be read. If it is a title, start it with #.`,
			);
		}
		if (dataAt === 0 || !isWide(all[dataAt - 1])) {
			skipTitles(all.slice(0, dataAt), reader);
			return {header: [], rows: all.slice(dataAt)};
		}
		headerAt = dataAt - 1;
		if (!reader.timeColumn)
			reader.notice(`Line ${all[headerAt].line} was read as a header, not as a person.`);
	}
	skipTitles(all.slice(0, headerAt), reader);
	return {header: all[headerAt].cells, rows: all.slice(headerAt + 1)};
}
