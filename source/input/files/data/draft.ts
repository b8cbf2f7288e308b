import {InputError} from '../../../puzzle/errors.js';
import {DEFAULT_CAPACITY} from '../../../puzzle/puzzle.js';
import {quoted} from '../../../puzzle/text.js';
import type {Start} from '../../../types.js';
import {parseCapacity, parseChoice} from '../../numbers.js';
import {readTwists} from '../../twists.js';
import {checkNoSpeed, readTimes} from '../amounts.js';
import type {FileDraft} from '../reading.js';
import type {ColumnOptions} from '../table/columns.js';
import {certainSetting, isSpeed, plainWords, possibleSetting, remedyFor} from '../vocabulary.js';
import {readPeople} from './people.js';
import type {Found} from './puzzles.js';
import {cellOf, isFields, isNumeric, mayBePeople} from './values.js';

/** Keys that are skipped with no notice: labels, and the fields of this program's own JSON output. */
const HARMLESS =
	/^(?:name|title|description|comments?|notes?|\$schema|version|id|optimum|states|plan|finished|total|gap|within limit|moves|heuristics|date|difficulty)$/;

const READ = ['capacity', 'limit', 'twists', 'names', 'people'];

function readStart(value: unknown): Start | undefined {
	if (!isFields(value) || !Array.isArray(value.north)) return undefined;
	const torch = parseChoice(cellOf(value.torch ?? 'south'), 'The torch', ['south', 'north']);
	return {north: value.north.map(cellOf), torch};
}

/** Gives a notice about a key that was not read. Throws if it may be a capacity that changes the puzzle. */
function accountFor(key: string, value: unknown, hasCapacity: boolean, options: ColumnOptions): void {
	if (/^units?$/i.test(key)) checkNoSpeed(cellOf(value), `The key ${quoted(key)}`);
	const pairs: [string, unknown][] = isFields(value) ? Object.entries(value) : [[key, value]];
	const capacity = pairs.find(
		([inner, size]) => possibleSetting(inner) === 'capacity' && /^\d/.test(cellOf(size)),
	);
	if (capacity && !hasCapacity && Number(capacity[1]) !== DEFAULT_CAPACITY) {
		throw new InputError(`The key ${quoted(key)} may be the capacity.`, 'Give the capacity with --capacity.');
	}
	// A list of numbers under "children" may be meant as the twist.
	const mayBeTwist = key === 'children' && Array.isArray(value) && value.every(isNumeric);
	if (/^(?:adults|children|kids)$/i.test(key) && mayBePeople(value) && !mayBeTwist)
		throw new InputError(`The key ${quoted(key)} may hold more people. Put everyone in one list.`);
	if (!HARMLESS.test(plainWords(key))) options.notice(`The key ${quoted(key)} was not read.`, remedyFor(key));
}

/** Reads one puzzle from a JSON or YAML file: its people, and the keys around them, such as "capacity". */
export function readFound({people, keys, heading = ''}: Found, options: ColumnOptions): FileDraft {
	const fields: Record<string, unknown> = {};
	const unread: [string, unknown][] = [];
	for (const [written, value] of keys) {
		const confirmed = options.settings === 'yes' && isNumeric(value) ? possibleSetting(written) : undefined;
		const setting = certainSetting(written) ?? confirmed;
		const key = setting && setting !== 'other' ? setting : plainWords(written);
		if (Object.hasOwn(fields, key) || key === 'times')
			throw new InputError(`The key ${quoted(key)} is given twice. Keep one.`);
		if (READ.includes(key) || (key === 'start' && readStart(value))) fields[key] = value ?? undefined;
		else if (/^(?:time )?units?$/.test(key) && /^[\p{L}.]+$/u.test(cellOf(value)) && !isSpeed(cellOf(value)))
			options.units.headings.push(`unit ${value}`);
		else unread.push([written, value]);
	}

	const {capacity, limit, twists, start, names, people: listedPeople} = fields;
	const wantsWeights = options.wantsWeights || (isFields(twists) && 'maxWeight' in twists && !twists.weights);
	const draft: FileDraft = {...readPeople(people, {...options, wantsWeights}), start: readStart(start)};
	options.units.headings.push(heading);
	const labels = names ?? listedPeople;
	const count = draft.times.length;
	if (Array.isArray(labels) && labels.length === count && labels.every((name) => typeof name === 'string')) {
		draft.names = labels;
	} else if (labels !== undefined && Number(labels) !== count) {
		throw new InputError('Beside "times", the key "people" or "names" must give one name for each time.');
	}

	if (twists !== undefined) draft.twists = {...draft.twists, ...readTwists(draft, twists)};
	if (capacity !== undefined) draft.capacity = parseCapacity(cellOf(capacity));
	if (limit !== undefined)
		[draft.limit] = readTimes([cellOf(limit)], () => 'The limit', '.', options, 'limit');
	for (const [key, value] of unread)
		accountFor(key, value, (options.capacity ?? draft.capacity) !== undefined, options);
	return draft;
}
