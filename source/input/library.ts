import {amountFault} from '../puzzle/amounts.js';
import {InputError} from '../puzzle/errors.js';
import type {Setup} from '../puzzle/identity.js';
import type {Position} from '../puzzle/position.js';
import {createPuzzle, idAt, type Puzzle} from '../puzzle/puzzle.js';
import {quoted} from '../puzzle/text.js';
import {type Fields, isFields} from './files/data/values.js';
import {isSideWord, isTwistWord, possibleSetting} from './files/vocabulary.js';
import {toNumber} from './numbers.js';
import {parseStart} from './start.js';
import {readTwists, TWIST_KEYS} from './twists.js';
import {unitOf} from './units.js';

// Reads the puzzle and options that a program passes to the library. An unknown key that could change the
// answer is an error, so that it is never silently ignored.

const SHARED_KEYS = [
	'capacity',
	'limit',
	'unit',
	'twists',
	...TWIST_KEYS,
	'start',
	'north',
	'torch',
	'method',
];

/** Keys that are safe to ignore: labels, and the fields of our own results. */
const HARMLESS =
	/^(?:id|name|title|description|comments?|notes?|tags|meta|metadata|version|seed|date|withinLimit|states|plan|finished|total|gap|moves|heuristics|difficulty)$/;

function checkKeys(fields: Fields, known: readonly string[], where: string): void {
	for (const [key, value] of Object.entries(fields)) {
		if (known.includes(key) || HARMLESS.test(key) || value === undefined || value === null) continue;
		const isLabel =
			(typeof value === 'string' && Number.isNaN(Number(value))) || possibleSetting(key) === 'other';
		if (!isLabel || isTwistWord(key) || isSideWord(key))
			throw new InputError(
				`${where} has the key ${quoted(key)}, which is not read. The keys are ${known.join(', ')}.`,
			);
	}
}

function fieldsOf(value: unknown, what: string): Fields {
	if (value === undefined || value === null) return {};
	if (isFields(value)) return value;
	throw new InputError(`${what} must be an object, such as {north: ['A'], torch: 'south'}.`);
}

const given = (fields: Fields, keys: readonly string[]): Fields =>
	Object.fromEntries(keys.flatMap((key) => (fields[key] === undefined ? [] : [[key, fields[key]]])));

/** Gathers the twists, which may be inside `twists` or next to it. */
function twistsIn(fields: Fields): Fields {
	const nested: Fields = Object(fields.twists);
	if (Array.isArray(nested) || typeof (fields.twists ?? {}) !== 'object')
		throw new InputError('"twists" must be an object, such as {apart: [["A", "B"]]}.');
	const twice = Object.keys(given(fields, TWIST_KEYS)).find((key) => nested[key] !== undefined);
	if (twice)
		throw new InputError(`The key ${quoted(twice)} is given both in "twists" and beside it. Keep one.`);
	return {...nested, ...given(fields, TWIST_KEYS)};
}

/** Reads `child` and `weight` from each person's object. Weights are used only if there is a `maxWeight`. */
function twistsOnPeople(entries: readonly unknown[], {maxWeight, weights}: Fields): Fields {
	const people = entries.map((entry) => Object(entry));
	for (const person of people)
		for (const key of Object.keys(person))
			if (key !== 'weight' && key !== 'child' && person[key] && (isTwistWord(key) || isSideWord(key)))
				throw new InputError(
					`A person has the key ${quoted(key)}, which is not read. Use "twists" or "start" on the puzzle.`,
				);
	const children = people.flatMap(({child}, index) => (child ? idAt(index) : []));
	const isWeighed =
		maxWeight !== undefined && weights === undefined && people.some(({weight}) => weight !== undefined);
	return {
		...(children.length > 0 && {children}),
		...(isWeighed && {weights: people.map(({weight}) => weight)}),
	};
}

function startIn(puzzle: Puzzle, fields: Fields): Position | undefined {
	const nested = fieldsOf(fields.start, '"start"');
	checkKeys(nested, ['north', 'torch'], '"start"');
	const {north, torch} = {...nested, ...given(fields, ['north', 'torch'])};
	if (north === undefined && torch === undefined) return undefined;
	if (north != null && !Array.isArray(north))
		throw new InputError('"north" must be a list of people, such as ["A", "B"].');
	const words = (north ?? []).map((person: unknown) => String(Object(person).id ?? person));
	// `start` may come from a solution, which lists ids. Prefer ids, since one may also be someone's name.
	const areIds =
		fields.north === undefined && words.every((word: string) => puzzle.people.some(({id}) => id === word));
	return parseStart(puzzle, {north: words, torch: torch as Position['torch']}, areIds ? 'id' : undefined);
}

/** Reads the arguments of a library call. A value in the options overrides the same one in the puzzle. */
export function readCall(input: unknown, rawOptions: unknown): Setup & {method: unknown; limit?: number} {
	const fields: Fields = Array.isArray(input) ? {times: input} : Object(input);
	const entries = fields.times ?? fields.people;
	if (!Array.isArray(entries))
		throw new InputError('A puzzle is a list of times, or an object with times or people.');
	const options = fieldsOf(rawOptions, 'The options');
	checkKeys(fields, ['times', 'people', 'names', ...SHARED_KEYS], 'The puzzle');
	checkKeys(options, SHARED_KEYS, 'The options object');

	const names: unknown[] = [fields.names, fields.times && fields.people].find(Array.isArray) ?? [];
	const nameAt = (index: number): unknown =>
		entries[index]?.name ?? Object(names[index]).name ?? names[index];
	// Earlier releases ignored the limit and the unit, so a value that is not understood is still ignored.
	const limit = [options.limit, fields.limit]
		.map((limit) => (typeof limit === 'string' ? toNumber(limit) : limit))
		.find((limit): limit is number => Number.isFinite(limit) && Number(limit) > 0);
	const draft = {
		times: Array.from(entries, (entry) => entry?.time ?? entry),
		names: entries.map((_, index) => nameAt(index)?.toString()),
		capacity: (options.capacity ?? fields.capacity) as number | undefined,
		limit: limit && !amountFault(limit) ? limit : undefined,
		unit: unitOf(options.unit) ?? unitOf(fields.unit),
	};
	const stated = {...twistsIn(fields), ...twistsIn(options)};
	const records = entries.some((entry) => typeof entry === 'object') ? entries : [];
	const twists = {...twistsOnPeople(records, stated), ...stated};
	const hasTwists = Object.keys(twists).length > 0;
	const puzzle = createPuzzle({...draft, twists: hasTwists ? readTwists(draft, twists) : undefined});
	const start = startIn(puzzle, options) ?? startIn(puzzle, fields) ?? parseStart(puzzle, {});
	return {puzzle, start, method: options.method ?? fields.method ?? 'auto', limit};
}
