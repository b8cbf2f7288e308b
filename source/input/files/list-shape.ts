import {InputError} from '../../puzzle/errors.js';
import type {Options, Row} from './reading.js';

// Spots lists in which some numbers may not be times, such as the counts in a programming contest's input.

type ShapeOptions = Options<'firstNumber'>;

const COUNT_REMEDY = 'Use --first-number count or --first-number time.';
const ALL_TIMES = 'If every number is a time, use --format list.';
const CASES_REMEDY = `For cases, use --format uva or --format poj. ${ALL_TIMES}`;
const MISCOUNTED = 'These numbers look like contest cases, but their counts do not add up.';

/** Counts the contest cases (a size, then that many times) after the first number, if they fit exactly. */
function countCases(numbers: readonly number[]): number | undefined {
	let place = 1;
	let cases = 0;
	for (; place < numbers.length; cases++) place += 1 + Math.max(0, numbers[place]);
	return numbers.length > 2 && place === numbers.length ? cases : undefined;
}

/** Refuses contest input whose first line is a weight limit and a count, above a time and weight per line. */
export function checkForLoadLine([first, ...rest]: readonly Row[], {firstNumber}: ShapeOptions): void {
	const [count, load] = first.cells.map(Number).sort((one, other) => one - other);
	const isBelow = ({cells}: Row): boolean =>
		cells.length === 2 && cells.every((cell) => Number(cell) <= load);
	if (firstNumber !== 'time' && first.cells.length === 2 && count === rest.length && rest.every(isBelow))
		throw new InputError(
			`Line ${first.line} looks like a header: a load of ${load}, and ${count} people.`,
			`Write "time weight" in its place and add --max-weight ${load}, or use --first-number time if it is a person.`,
		);
}

/** Throws, or gives a notice, if the layout of a list suggests that some of its numbers are not times. */
export function checkShape(rows: readonly Row[], cells: readonly string[], options: ShapeOptions): void {
	const numbers = cells.map(Number);
	const [count, capacity] = numbers;
	const [first, second] = rows;
	const width = first.cells.length;
	const isEven = rows.every((row) => row.cells.length === width);
	const isColumn = isEven && rows.at(-1)?.line === first.line + rows.length - 1;
	const isRising = numbers.every((number, place) => place === 0 || number >= numbers[place - 1]);
	const mayBeCount = numbers.length > 1 && count === numbers.length - 1;
	if (width === 1 && mayBeCount)
		throw new InputError(
			`Line ${first.line}: ${cells[0]} could be a count of the times after it, or a time.`,
			COUNT_REMEDY,
		);
	if (width > 1 && second) {
		checkForLoadLine(rows, options);
		const message = isEven
			? `Each line has ${width} numbers.`
			: `Line ${first.line} could be an icpc header, but ${numbers.length - 2} numbers follow it, not ${cells[0]}.`;
		const advice = isEven ? `If one column holds the times, use --time-column N. ${ALL_TIMES}` : ALL_TIMES;
		if (width === 2 || (isEven && rows.every((row, place) => row.cells[0] === String(place + 1))))
			throw new InputError(message, advice);
		if (isEven) options.notice(message, advice);
	}

	// A rising column such as 1, 2, 5, 10 is how people list times, even if it happens to fit a contest case.
	const cases = width === 1 && !(isColumn && isRising) ? countCases(numbers) : undefined;
	const breaks = [...rows.keys()].filter((place) => place > 0 && rows[place].line > rows[place - 1].line + 1);
	// Cases may be set apart by blank lines, or each may be a lone count above a line of times.
	const isSpaced = breaks.length > 0 && [breaks.length, breaks[0] - 1].includes(count);
	const isPaired = rows.some(({cells}, place) => place > 1 && cells.length > 1) && second.cells.length === 1;
	const looksLikeCases = width === 1 && !isRising && (isSpaced || isPaired);
	if (cases === count && (looksLikeCases || !isColumn))
		throw new InputError('These numbers look like contest cases.', CASES_REMEDY);
	if (looksLikeCases || (cases && cases > 1 && !isColumn && !isRising))
		throw new InputError(
			MISCOUNTED,
			`Correct the counts, and use --format uva or --format poj. ${ALL_TIMES}`,
		);
	if (cases && Math.abs(cases - count) <= 1)
		options.notice('Every number was read as a time, but they could be contest cases.', CASES_REMEDY);
	else if (mayBeCount)
		options.notice(`The first number, ${cells[0]}, was read as a time, but may be a count.`, COUNT_REMEDY);
	else if (!isColumn && second && [first, rows[rows.length - 1]].some((row) => row.cells.length === 1))
		options.notice(
			'A number stands apart from the rest, and was read as a time. If it is not one, remove it.',
		);
	else if (numbers.length > 3 && count === numbers.length - 2 && capacity > 1 && capacity < count)
		options.notice('The first two numbers may be a count and a capacity.', 'If so, use --format icpc.');
}
