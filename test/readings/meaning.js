import {readdirSync, readFileSync} from 'node:fs';

// A "case" is a text, the flags that go with it (`options`), and the puzzle that its writer `meant`. That has
// times and a capacity, and may have names, a limit and a unit. It is null if the text must be refused, and
// undefined if nobody has said what the text means.

const CASES = new URL('../fixtures/cases/', import.meta.url);
const DETAILS = ['names', 'limit', 'unit'];

const inOrder = (times) => times.toSorted((one, other) => one - other).join();
const plain = (value) => JSON.stringify(value ?? null).toLowerCase();

/**
 * Makes a function that reads a text as `solve --file` does. It gives the puzzle, or undefined if the text is
 * refused or asked about. `options` are the flags, as the readers take them.
 */
export function readerOf({readPuzzleFile, createPuzzle, toDraft}) {
	return (text, options = {}) => {
		try {
			const [draft] = readPuzzleFile(Buffer.from(text), {...options, notice() {}});
			// Before version 1.5, a draft's doubts were called `unread`.
			if (!draft || draft.doubts || draft.unread) return undefined;
			const flags = {capacity: options.capacity ?? draft.capacity, limit: options.limit ?? draft.limit};
			const {times, names, capacity, limit, unit = 'minutes'} = toDraft(createPuzzle({...draft, ...flags}));
			return {times, names, capacity, limit: limit ?? null, unit};
		} catch (error) {
			if (error.name === 'InputError') return undefined;
			throw new Error(`The reader crashed on ${JSON.stringify(text)}`, {cause: error});
		}
	};
}

/**
 * The part of what was meant that a reading has right. It is undefined if the times or the capacity are wrong.
 * A release that got only a detail wrong, such as the unit, still read the text, and the promise covers the rest.
 */
export function rightPart(reading, meant) {
	if (!reading || !meant) return undefined;
	if (inOrder(reading.times) !== inOrder(meant.times) || reading.capacity !== meant.capacity)
		return undefined;
	const details = DETAILS.filter(
		(key) => meant[key] !== undefined && plain(reading[key]) === plain(meant[key]),
	);
	return Object.fromEntries(['times', 'capacity', ...details].map((key) => [key, meant[key]]));
}

export function isRight(reading, meant) {
	const part = rightPart(reading, meant);
	return part !== undefined && DETAILS.every((key) => meant[key] === undefined || key in part);
}

/** Turns ['--limit', '30'] into {limit: 30}. */
function optionsOf(flags = []) {
	const valueAfter = (...names) => flags.find((_, place) => names.includes(flags[place - 1]));
	const [capacity, limit] = [valueAfter('-c', '--capacity'), valueAfter('--limit')];
	return {...(capacity && {capacity: Number(capacity)}), ...(limit && {limit: Number(limit)})};
}

/** The cases in fixtures/cases, whose README says what their fields mean. */
export function labelledCases() {
	return readdirSync(CASES)
		.filter((file) => file.endsWith('.json'))
		.flatMap((file) => JSON.parse(readFileSync(new URL(file, CASES), 'utf8')).map((one) => ({file, ...one})))
		.map(({times, names, capacity, limit, unit, flags, ...rest}) => ({
			...rest,
			options: optionsOf(flags),
			meant: times && {times, names, capacity, limit, unit},
		}));
}
