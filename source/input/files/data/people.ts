import {InputError} from '../../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../../puzzle/limits.js';
import type {PuzzleDraft} from '../../../puzzle/puzzle.js';
import {quoted} from '../../../puzzle/text.js';
import {readTimes, timesOf} from '../amounts.js';
import {isNameHeading, isTimeHeading} from '../headings.js';
import {withoutOutliers} from '../outliers.js';
import type {Reader} from '../reading.js';
import {readTable} from '../table.js';
import {plainWords} from '../vocabulary.js';
import {cellOf, type Fields, isFields, isNumeric} from './values.js';

function readList(entries: unknown[], reader: Reader): PuzzleDraft {
	checkHeadcount(entries.length, MAX_PEOPLE.solve, 'for any puzzle');
	if (entries.every((entry) => typeof entry !== 'object')) {
		const isPlain = entries.every((entry) => typeof entry === 'number');
		return {
			times: isPlain
				? entries
				: readTimes(entries.map(cellOf), (index) => `Person ${index + 1}`, '.', reader),
		};
	}

	const isPlainPerson = (entry: unknown): entry is {name?: string; time: number} =>
		isFields(entry) &&
		typeof entry.time === 'number' &&
		typeof entry.name === 'string' &&
		Object.keys(entry).length === ('id' in entry ? 3 : 2);
	if (!reader.timeColumn && !reader.nameColumn && entries.every(isPlainPerson)) {
		return {times: entries.map((entry) => entry.time), names: entries.map((entry) => entry.name)};
	}

	// Other people are read as a table whose columns are their keys, in any letter case.
	const header: string[] = [];
	const columns = new Map<string, number>();
	const rows = entries.map((entry, index) => {
		if (Array.isArray(entry)) return {line: index + 1, cells: entry.map(cellOf)};
		const fields = isFields(entry) ? entry : {time: entry};
		const cells: string[] = [];
		for (const key in fields) {
			let column = columns.get(key);
			if (column === undefined) {
				if (!header.includes(plainWords(key))) header.push(plainWords(key));
				if (header.length > 100)
					throw new InputError('The people have over 100 different keys. Give each a name and a time.');
				column = header.indexOf(plainWords(key));
				columns.set(key, column);
			}
			if (cells[column] !== undefined)
				throw new InputError(`Person ${index + 1} has the key ${quoted(key)} twice.`);
			cells[column] = cellOf(fields[key]);
		}
		return {line: index + 1, cells};
	});
	// JSON's own numbers always have a decimal point.
	const hasTextComma = rows.some(({cells}) => cells.some((cell) => cell.includes(',')));
	return readTable(
		{header, rows, rowWord: 'Person', usualMark: '.', isKeyed: true},
		hasTextComma ? reader : {...reader, decimal: 'point'},
	);
}

function readMap(pairs: readonly [string, unknown][], reader: Reader): PuzzleDraft {
	if (pairs.every(([, value]) => isFields(value)))
		return readList(
			pairs.map(([name, value]) => ({name, ...(value as Fields)})),
			reader,
		);
	checkHeadcount(pairs.length, MAX_PEOPLE.solve, 'for any puzzle');
	const people = withoutOutliers(
		pairs.map(([name, value]) => ({name, time: cellOf(value), place: `The key ${quoted(name)}`})),
		reader,
	);
	return {
		times: timesOf(people, '.', reader),
		names: people.map(({name}) => name),
	};
}

/** `{"Ann": 1}`, as against `{"time": 1}`. */
function pairIn(entry: unknown): [string, unknown] | undefined {
	const [pair, more] = isFields(entry) ? Object.entries(entry) : [];
	const isNamed = pair && !more && !isTimeHeading(pair[0]) && !isNameHeading(pair[0]);
	return isNamed && (isNumeric(pair[1]) || isFields(pair[1])) ? pair : undefined;
}

/** People as a list of times or records, a map from names to either, or a list of such maps with one name each. */
export function readPeople(people: unknown[] | Fields, reader: Reader): PuzzleDraft {
	if (!Array.isArray(people)) return readMap(Object.entries(people), reader);
	const pairs = pairIn(people[0]) ? people.map(pairIn).filter((pair) => !!pair) : [];
	const areNamed = pairs.length === people.length && new Set(pairs.map(([name]) => name)).size > 1;
	return areNamed ? readMap(pairs, reader) : readList(people, reader);
}
