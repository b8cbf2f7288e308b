import {InputError, messageOf} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {quoted, shorten} from '../../puzzle/text.js';
import type {Start} from '../../types.js';
import {parseCapacity, parseChoice} from '../numbers.js';
import {readTwists} from '../twists.js';
import {readTimes} from './amounts.js';
import type {FileDraft, Reader} from './reading.js';
import {isTwistWord, meaningOf, plainWords} from './settings.js';
import {readTable} from './table.js';

type Fields = Record<string, unknown>;

/** Numbers that this program's own reports carry, and that change nothing. */
const HARMLESS = ['optimum', 'states', 'total', 'gap', 'version', 'id'];

const isFields = (value: unknown): value is Fields =>
	typeof value === 'object' && value !== null && !Array.isArray(value);

function cellOf(value: unknown): string {
	if (value === null || value === undefined) return '';
	return typeof value === 'object' ? '{…}' : String(value).trim();
}

export function parseJson(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch (error) {
		throw new InputError(`The JSON is not valid: ${shorten(messageOf(error), 120)}`);
	}
}

function readEntries(entries: unknown[], reader: Reader): PuzzleDraft {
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
		{header, rows, rowWord: 'Person', usualMark: '.'},
		hasTextComma ? reader : {...reader, decimal: 'point'},
	);
}

function readStart(value: unknown): Start | undefined {
	if (!isFields(value) || !Array.isArray(value.north)) return undefined;
	return {
		north: value.north.map(cellOf),
		torch: parseChoice(cellOf(value.torch ?? 'south'), 'The torch', ['south', 'north']),
	};
}

/** A key that is not read must not look like the capacity. */
function checkUnreadKey(key: string, value: unknown, hasCapacity: boolean, reader: Reader): void {
	const nested = isFields(value) && Object.keys(value).some((inner) => meaningOf(inner)?.kind === 'capacity');
	if (nested || (meaningOf(key)?.kind === 'capacity' && /^\d/.test(cellOf(value)))) {
		if (hasCapacity) return;
		throw new InputError(
			`The key ${quoted(key)} may be the capacity. Rename it "capacity", or use --capacity.`,
		);
	}
	if (isTwistWord(key)) {
		reader.notice(
			`The key ${quoted(key)} was not read. Twists go under "twists", or in flags such as --max-weight.`,
		);
	} else if ((typeof value === 'number' || key === 'north' || key === 'torch') && !HARMLESS.includes(key)) {
		reader.notice(`The key ${quoted(key)} was not read. Settings can be given as flags, such as --capacity.`);
	}
}

export function readJson(text: string, reader: Reader): FileDraft {
	const root = parseJson(text);
	if (Array.isArray(root)) return readEntries(root, reader);

	const fields = new Map<string, unknown>();
	for (const [written, value] of Object.entries(isFields(root) ? root : {})) {
		const meaning = meaningOf(written);
		const key = meaning?.isCertain ? meaning.kind : plainWords(written);
		if (fields.has(key)) throw new InputError(`The key ${quoted(key)} is given twice. Keep one.`);
		fields.set(key, value);
	}
	const take = (key: string): unknown => {
		const value = fields.get(key);
		fields.delete(key);
		return value ?? undefined;
	};

	const [times, people, capacity, limit] = ['times', 'people', 'capacity', 'limit'].map(take);
	const entries = times ?? people;
	if (!Array.isArray(entries)) {
		throw new InputError(
			'JSON must be a list of times or people, or an object with a list under "times" or "people".',
		);
	}
	const twists = take('twists');
	const wantsWeights = reader.wantsWeights || (isFields(twists) && 'maxWeight' in twists && !twists.weights);
	const draft: FileDraft = {
		...readEntries(entries, {...reader, wantsWeights}),
		start: readStart(take('start')),
	};

	const names = take('names') ?? (times === undefined ? undefined : people);
	const areNames =
		Array.isArray(names) &&
		names.length === entries.length &&
		names.every((name) => typeof name === 'string');
	if (areNames) draft.names = names;
	else if (names !== undefined && names !== entries.length) {
		throw new InputError('Beside "times", the key "people" or "names" must give one name for each time.');
	}

	if (twists !== undefined) draft.twists = {...draft.twists, ...readTwists(draft, twists)};
	if (capacity !== undefined) draft.capacity = parseCapacity(cellOf(capacity));
	if (limit !== undefined) [draft.limit] = readTimes([cellOf(limit)], () => 'The limit', '.', reader);
	for (const [key, value] of fields)
		checkUnreadKey(key, value, (reader.capacity ?? draft.capacity) !== undefined, reader);
	return draft;
}
