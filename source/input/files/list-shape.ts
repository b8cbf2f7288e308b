import {InputError} from '../../puzzle/errors.js';
import {counted} from '../../puzzle/text.js';
import type {Reader, Row} from './reading.js';

type Cells = readonly string[];

const CASES_REMEDY =
	'For cases, correct the counts and add --format uva or --format poj. If every number is a time, use --format list.';

/** How many cases follow the first number, if each starts with its size and the last ends with the list. */
function countCases(cells: Cells): number | undefined {
	let place = 1;
	let cases = 0;
	for (; place < cells.length; cases++) place += 1 + Math.max(0, Number(cells[place]));
	return cells.length > 2 && place === cells.length ? cases : undefined;
}

/** Whether the lines fall into cases, each under its size, whatever the count above them says. */
function isLaidOutAsCases(rows: readonly Row[], isRising: boolean): boolean {
	const paragraphs: Row[][] = [];
	for (const [place, row] of rows.entries()) {
		if (place === 0 || row.line > rows[place - 1].line + 1) paragraphs.push([]);
		paragraphs[paragraphs.length - 1].push(row);
	}
	const isSized = ([size, ...times]: readonly Row[]): boolean =>
		size.cells.length === 1 &&
		Number(size.cells[0]) > 1 &&
		Number(size.cells[0]) === times.flatMap(({cells}) => cells).length;
	const sized = paragraphs.filter(isSized).length;
	const hasCount = paragraphs[0].length === 1 && rows[0].cells.length === 1;
	if (
		hasCount &&
		!isRising &&
		Number(rows[0].cells[0]) === paragraphs.length - 1 &&
		paragraphs[1]?.length > 1
	)
		return true;
	return sized >= (hasCount ? 1 : 2) || rows.some((_, place) => isSized(rows.slice(place, place + 2)));
}

/** Refuses, or remarks on, a list whose shape suggests that some of its numbers are not times. */
export function checkShape(rows: readonly Row[], cells: Cells, {notice}: Reader): void {
	const [first, second] = rows;
	const [last, beforeLast] = rows.toReversed();
	const width = first.cells.length;
	const isEven = rows.every((row) => row.cells.length === width);
	const mayBeCount = cells.length > 1 && Number(cells[0]) === cells.length - 1;
	const countRemedy = 'Use --first-number count or --first-number time.';

	if (width === 1 && mayBeCount) {
		throw new InputError(
			`Line ${first.line}: ${cells[0]} could be a count of the times after it, or a time. ${countRemedy}`,
		);
	}
	const cases = width === 1 ? countCases(cells) : undefined;
	const isRising = cells.every((cell, place) => place === 0 || Number(cell) >= Number(cells[place - 1]));
	if (cases === Number(cells[0])) {
		const message =
			'These numbers could be contest cases. Use --format uva or --format poj for cases, or --format list for times.';
		if (!isEven || second.line > first.line + 1) throw new InputError(message);
		// One number to a line, in rising order, is how people list times: 1 2 5 10 has this shape by chance.
		if (!isRising) notice(message);
	} else if (width === 1 && isLaidOutAsCases(rows, isRising)) {
		throw new InputError(
			`These numbers look like contest cases, but their counts do not add up. ${CASES_REMEDY}`,
		);
	} else if (cases && cases > 1 && Math.abs(cases - Number(cells[0])) === 1 && !isRising) {
		notice(
			`Every number was read as a time, but they could be contest cases under a wrong count. ${CASES_REMEDY}`,
		);
	} else if (width === 2 && second && !isEven) {
		throw new InputError(
			`Line ${first.line} could be an icpc header, but ${counted(cells.length - 2, 'time')} follow it, not ${first.cells[0]}. If every number is a time, use --format list.`,
		);
	} else if (width > 1 && second && isEven) {
		const message = `Each line has ${width} numbers. Use --time-column N if one column holds the times, or --format list if all are times.`;
		if (width === 2 || rows.every((row, place) => row.cells[0] === String(place + 1)))
			throw new InputError(message);
		notice(message);
	} else if (mayBeCount) {
		notice(`The first number, ${cells[0]}, was read as a time, but may be a count. ${countRemedy}`);
	} else if (
		width === 1 &&
		second &&
		(second.cells.length > 1 || (second.line > first.line + 1 && rows[2]?.line === second.line + 1))
	) {
		notice(
			`The first number, ${cells[0]}, stands apart, but was read as a time. If it is not one, remove it.`,
		);
	} else if (
		last.cells.length === 1 &&
		beforeLast?.cells.length > 2 &&
		(rows.length === 2 || last.line > beforeLast.line + 1)
	) {
		notice(
			`The last number, ${last.cells[0]}, stands apart, but was read as a time. If it is not one, remove it.`,
		);
	} else if (
		cells.length > 3 &&
		Number(cells[0]) === cells.length - 2 &&
		/^[2-9]$/.test(cells[1]) &&
		Number(cells[1]) < Number(cells[0])
	) {
		notice(
			'Every number was read as a time. If the first two are a count and a capacity, use --format icpc.',
		);
	}
}
