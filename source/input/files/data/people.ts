import {InputError} from '../../../puzzle/errors.js';
import {checkHeadcount} from '../../../puzzle/limits.js';
import type {PuzzleDraft} from '../../../puzzle/puzzle.js';
import {quoted} from '../../../puzzle/text.js';
import {readTimes, timesOf} from '../amounts.js';
import {GROUPS_JOINED} from '../reading.js';
import {sift} from '../settings.js';
import type {ColumnOptions} from '../table/columns.js';
import {readColumns} from '../table/columns.js';
import {isNameHeading, isTimeHeading, plainWords} from '../vocabulary.js';
import {cellOf, type Fields, isFields} from './values.js';

/** Assumes a decimal point, as JSON and YAML use, unless --decimal was given or a value has a comma. */
function pointed(cells: readonly unknown[], options: ColumnOptions): ColumnOptions {
	const hasCommas = cells.some((cell) => String(cell).includes(','));
	return options.decimal || hasCommas ? options : {...options, decimal: 'point'};
}

function readList(entries: unknown[], options: ColumnOptions): PuzzleDraft {
	checkHeadcount(entries.length);
	if (entries.every((entry) => typeof entry === 'number')) return {times: entries};
	const placeOf = (index: number): string => `Person ${index + 1}`;
	if (entries.every((entry) => typeof entry !== 'object'))
		return {times: readTimes(entries.map(cellOf), placeOf, '.', pointed(entries, options))};

	const isPlainPerson = (entry: unknown): entry is {name?: string; time: number} =>
		isFields(entry) &&
		typeof entry.time === 'number' &&
		typeof entry.name === 'string' &&
		Object.keys(entry).length === ('id' in entry ? 3 : 2);
	if (!options.timeColumn && !options.nameColumn && entries.every(isPlainPerson)) {
		return {times: entries.map((entry) => entry.time), names: entries.map((entry) => entry.name)};
	}

	// Any other list is read as a table, with a column for each key. Letter case in keys is ignored.
	const header: string[] = [];
	const rows = entries.map((entry, index) => {
		const cells: string[] = Array.isArray(entry) ? entry.map(cellOf) : [];
		const fields = Array.isArray(entry) ? {} : isFields(entry) ? entry : {time: entry};
		for (const [key, value] of Object.entries(fields)) {
			const heading = header.includes(key) ? key : plainWords(key);
			const column = header.includes(heading) ? header.indexOf(heading) : header.push(heading) - 1;
			if (column > 100)
				throw new InputError('The people have over 100 different keys. Give each a name and a time.');
			if (cells[column] !== undefined)
				throw new InputError(`Person ${index + 1} has the key ${quoted(key)} twice.`);
			cells[column] = cellOf(value);
		}
		return {line: index + 1, cells};
	});
	const values = rows.flatMap(({cells}) => cells);
	return readColumns(
		{header, rows, rowWord: 'Person', usualMark: '.', isKeyed: true},
		pointed(values, options),
	);
}

const isNamed = ([key]: [string, unknown]): boolean => !isTimeHeading(key) && !isNameHeading(key);

function readMap(pairs: readonly [string, unknown][], options: ColumnOptions): PuzzleDraft {
	const records = pairs.flatMap(([name, value]) => (isFields(value) ? {name, ...value} : []));
	if (records.length === pairs.length) {
		// Records of people share their keys. Objects that share none are groups, and their keys are names.
		const members = pairs.flatMap(([, value]) => Object.entries(value as Fields));
		const areGroups = pairs.length > 1 && new Set(members.map(([name]) => name)).size === members.length;
		if (!areGroups || members.length === 0 || !members.every(isNamed)) return readList(records, options);
		options.notice(GROUPS_JOINED);
		return readMap(members, options);
	}
	checkHeadcount(pairs.length);
	const cells = pairs.map(([key, value]) => [key.trim(), cellOf(value)]);
	const listed = cells.map(([name, time]) => ({name, time, place: `The key ${quoted(name)}`}));
	const {people, ...settings} = sift(listed, true, options);
	return {...settings, times: timesOf(people, '.', options), names: people.map(({name}) => name)};
}

/** The name and value of a one-key object such as `{"Ann": 1}`. */
function pairIn(entry: unknown): [string, unknown] | undefined {
	const [pair, more] = isFields(entry) ? Object.entries(entry) : [];
	return pair && !more && isNamed(pair) && !Array.isArray(pair[1]) ? pair : undefined;
}

/** Reads `[1, 2]`, `[{name: "Ann", time: 1}]`, `{Ann: 1}`, `{Ann: {time: 1}}` or `[{Ann: 1}, {Bo: 2}]`. */
export function readPeople(people: unknown[] | Fields, options: ColumnOptions): PuzzleDraft {
	if (!Array.isArray(people)) return readMap(Object.entries(people), options);
	const pairs = pairIn(people[0]) ? people.map(pairIn).filter((pair) => !!pair) : [];
	const areNamed = pairs.length === people.length && new Set(pairs.map(([name]) => name)).size > 1;
	return areNamed ? readMap(pairs, options) : readList(people, options);
}
