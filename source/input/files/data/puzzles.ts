import {InputError} from '../../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../../puzzle/limits.js';
import {listed, quoted} from '../../../puzzle/text.js';
import {checkNoSpeed} from '../amounts.js';
import {
	certainSetting,
	isGroupWord,
	isNameHeading,
	isTimeHeading,
	isTwistWord,
	plainWords,
	possibleSetting,
} from '../vocabulary.js';
import {cellOf, type Fields, isFields, isNumeric, mayBePeople} from './values.js';

/** The key that the user named with --time-column, if they did. */
type TimeKey = string | undefined;
type Keys = [string, unknown][];

/**
 * A puzzle found in JSON or YAML. `heading` is the key above its people, and `keys` are the other keys of its
 * object and of the objects around it. `isGroup` marks a bare list, which may be only a part of the puzzle.
 */
export type Found = {
	label?: string;
	people: unknown[] | Fields;
	keys: Keys;
	heading?: string;
	isGroup?: boolean;
};

const PEOPLE_KEY = /\b(?:people|persons|walkers|hikers|travell?ers|members|crossers)\b/;
const MOST_WRAPPERS = 5;
const NO_PEOPLE =
	'No people were found. Give a list of times or people, or put one under the key "times" or "people".';

const isList = (value: unknown): boolean => Array.isArray(value) && mayBePeople(value);
const holdsList = (value: unknown): boolean =>
	(isFields(value) ? Object.values(value) : [value]).some(isList);

/** Whether an item of a list is a whole puzzle, and not a person who happens to have a list as a field. */
function isPuzzle(item: unknown): boolean {
	if (!isFields(item)) return false;
	const keys = Object.entries(item);
	const isOwnTime = (key: string): boolean => isTimeHeading(key) && !/limit|max|total|avail/i.test(key);
	const hasOwnTime = keys.some(([key, value]) => isNumeric(value) && isOwnTime(key));
	const hasPeople = keys.some(([key, value]) => PEOPLE_KEY.test(plainWords(key)) && mayBePeople(value));
	return hasPeople || (!hasOwnTime && keys.some(([, value]) => holdsList(value)));
}

function inList(list: unknown[], around: Keys, timeColumn: TimeKey, depth: number): Found[] {
	const isTimes = (item: unknown): boolean => Array.isArray(item) && item.length > 1 && item.every(isNumeric);
	const arePuzzles =
		list.length > 0 && list.every((item) => isPuzzle(item) || (!timeColumn && isTimes(item)));
	if (!arePuzzles) return [{people: list, keys: around}];
	return list.flatMap((item) => findPuzzles(item, timeColumn, around, depth + 1));
}

/** The entry whose key clearly holds the people, such as "times" or "walkers", if there is one. */
function peopleKey(nested: Keys, timeColumn: TimeKey): [string, unknown] | undefined {
	const tests: ((words: string) => boolean)[] = [
		(words) => timeColumn !== undefined && words === plainWords(timeColumn),
		isTimeHeading,
		(words) => PEOPLE_KEY.test(words),
	];
	const named = (wanted: string) => nested.find(([key]) => plainWords(key) === wanted);
	const passing = tests.map((test) => nested.filter(([key]) => test(plainWords(key))));
	return named('times') ?? named('people') ?? passing.find((found) => found.length === 1)?.[0];
}

/** The entries that are people in a map such as `{title: "Trip", Ann: 1}`: all but labels and settings. */
function namesIn(keys: Keys): Keys {
	const single = keys.filter(([key, value]) => !(value && typeof value === 'object') && !certainSetting(key));
	const label = /^(?:name|title|description|comment|units?)$/i;
	return single.filter(([key, value]) => isNumeric(value) || !label.test(key));
}

function inFields(fields: Fields, around: Keys, timeColumn: TimeKey, depth: number): Found[] {
	const own = Object.entries(fields);
	if (own.length > 2 * MAX_PEOPLE.solve) checkHeadcount(own.length);
	const label = own.find(([key, value]) => /^(?:name|title|id)$/i.test(key) && !mayBePeople(value))?.[1];
	const besides = (taken: Keys): Keys => {
		const names = new Set(taken.map(([key]) => key));
		return [...around, ...own.filter(([key]) => !names.has(key))];
	};
	const labelled = (found: Found, name: unknown = label): Found => ({
		...found,
		label: found.label ?? (cellOf(name) || undefined),
	});

	const containers = own.filter(([, value]) => typeof value === 'object' && value !== null);
	const sure = peopleKey(containers, timeColumn);
	if (sure) {
		checkNoSpeed(sure[0], 'The key');
		const people = sure[1] as Found['people'];
		const keys = besides([sure]);
		const puzzles = Array.isArray(people) ? inList(people, keys, timeColumn, depth) : [{people, keys}];
		return puzzles.map((found) => labelled({heading: sure[0], ...found}));
	}

	if ('name' in fields && isNumeric(fields.time)) return [{people: [fields], keys: around}];

	const isRuleKey = (key: string): boolean => (isTwistWord(key) && !isGroupWord(key)) || key === 'start';
	const nested = containers.filter(([key, value]) => mayBePeople(value) && !isRuleKey(key));
	// An object under a key such as "bridge" holds settings, unless the people can be nowhere else.
	const others = nested.filter(
		([key, value]) => !isFields(value) || isPuzzle(value) || !possibleSetting(key),
	);
	const candidates = others.length > 0 || own.some(([, value]) => isNumeric(value)) ? others : nested;
	const areRecords =
		candidates.length > 1 && candidates.every(([, value]) => isFields(value) && !isPuzzle(value));
	if (candidates.length === 0 || areRecords) {
		const named = areRecords ? candidates : namesIn(own);
		for (const [key, value] of named) checkNoSpeed(cellOf(value), `The key ${quoted(key)}`);
		if (!named.some(([, value]) => isNumeric(value) || isFields(value))) throw new InputError(NO_PEOPLE);
		return [labelled({people: Object.fromEntries(named), keys: besides(named)})];
	}

	const lists = candidates.filter(([, value]) => Array.isArray(value) && value.every(isNumeric));
	if (lists.length > 0) {
		const names = lists.slice(0, 4).map(([key]) => quoted(key));
		throw new InputError(
			`The key ${listed(names, 'or')} may hold the times. Put all the times in one list, under the key "times".`,
			'Or name the key with --time-column.',
		);
	}
	const keys = besides(candidates);
	return candidates.flatMap(([key, value]) => {
		const inside = findPuzzles(value, timeColumn, keys, depth + 1);
		return inside.map((found) => ({
			...labelled(found, isFields(value) ? key : label),
			isGroup: found.people === value && Array.isArray(value),
		}));
	});
}

/** Makes one puzzle of lists such as "adults" and "kids", unless a name in two of them shows that they are not. */
export function joinGroups(found: readonly Found[]): Found | undefined {
	if (found.length < 2 || !found.every(({isGroup, keys}) => isGroup && keys === found[0].keys))
		return undefined;
	const people = found.flatMap((group) => group.people);
	const names = people.map((person) => {
		const entries = Object.entries(Object(person));
		return Object(person).name ?? entries.find(([key]) => isNameHeading(key))?.[1] ?? entries[0]?.[0];
	});
	return new Set(names).size === names.length ? {people, keys: found[0].keys} : undefined;
}

/** Finds the puzzles in parsed JSON or YAML, even when they are nested in other lists and objects. */
export function findPuzzles(value: unknown, timeColumn: TimeKey, around: Keys = [], depth = 0): Found[] {
	if (depth <= MOST_WRAPPERS && Array.isArray(value)) return inList(value, around, timeColumn, depth);
	if (depth <= MOST_WRAPPERS && isFields(value)) return inFields(value, around, timeColumn, depth);
	throw new InputError(NO_PEOPLE);
}
