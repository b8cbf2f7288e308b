import {InputError} from '../puzzle/errors.js';
import {createPuzzle, type PuzzleDraft} from '../puzzle/puzzle.js';
import {quoted} from '../puzzle/text.js';
import type {Twists} from '../types.js';
import {narrowed, parseAmount} from './numbers.js';
import {ambiguous, nobody, type Reference, rosterOf, splitPeople} from './roster.js';

/** Twists as text from flags or from the puzzle form. */
export type TypedTwists = {weights?: string; maxWeight?: string; apart?: string[]; children?: string};

export const TWIST_KEYS = ['weights', 'maxWeight', 'apart', 'children'];

/** Finds the id that a word means. A time that two people share is an error here, though not in a plan. */
function idFinder(draft: PuzzleDraft, by?: Reference) {
	const lookUp = rosterOf(createPuzzle({...draft, twists: undefined}), by);
	const idOf = (word: string, role: string): string => {
		const [person, other] = lookUp(word);
		if (!person) throw new InputError(`${role}: ${nobody(word, by)}`);
		if (other) throw ambiguous(word, person, other);
		return person.id;
	};
	return {idOf, split: (text: string): string[] => splitPeople(text, lookUp)};
}

/** Splits text with several pairs, such as "A+B C+D", into one string for each pair. */
function splitPairs(text: string): string[] {
	if (text.split('+').length <= 2) return [text];
	return text
		.split('+')
		.map((part) => part.trim())
		.join('+')
		.split(/[,;]/.test(text) ? /[,;]/ : /\s+/);
}

/** Returns only the twists that were typed, so that they can override a file's and leave the rest. */
export function parseTwists(draft: PuzzleDraft, typed: TypedTwists, by?: Reference): Twists {
	const {weights, maxWeight, apart, children} = typed;
	const twists: Twists = {};
	if (weights !== undefined) {
		const words = narrowed(weights)
			.split(/[\s,;+]+/)
			.filter(Boolean);
		twists.weights = words.map((word) => parseAmount(word, 'The weight'));
	}
	if (maxWeight !== undefined) twists.maxWeight = parseAmount(maxWeight, 'The weight limit');
	if (apart === undefined && children === undefined) return twists;

	const {idOf, split} = idFinder(draft, by);
	const idsIn = (text: string, role: string): string[] => {
		const words = split(text);
		if (words.length === 0) throw new InputError(`${role}: nobody is named. Write people as A+B.`);
		return words.map((word) => idOf(word, role));
	};
	if (apart) twists.apart = apart.flatMap(splitPairs).map((pair) => idsIn(pair, 'Rivals'));
	if (children !== undefined) twists.children = idsIn(children, 'Children');
	return twists;
}

function listOf(value: unknown, key: string, example: string): unknown[] {
	if (Array.isArray(value)) return value;
	throw new InputError(`In "twists", "${key}" must be a list such as ${example}.`);
}

/** Checks the shape of `twists` from a file or the library, and turns names into ids. */
export function readTwists(draft: PuzzleDraft, value: unknown): Twists | undefined {
	if (value === undefined || value === null) return undefined;
	const usage = 'Its keys are "weights", "maxWeight", "apart" and "children".';
	if (typeof value !== 'object' || Array.isArray(value))
		throw new InputError(`"twists" must be an object. ${usage}`);
	const unknown = Object.keys(value).find((key) => !TWIST_KEYS.includes(key));
	if (unknown !== undefined)
		throw new InputError(`"twists" has the unknown key ${quoted(unknown)}. ${usage}`);

	const {weights, maxWeight, apart, children}: Record<string, unknown> = {...value};
	const {idOf} = idFinder(draft);
	// An exact id wins over a name, so that the program's own output always reads back.
	const byId = rosterOf(createPuzzle({times: draft.times}), 'id');
	const idsIn = (words: unknown[], role: string): string[] =>
		words.map(String).map((word) => (byId(word)[0]?.id === word ? word : idOf(word, role)));
	const amount = (written: unknown, subject: string): number => parseAmount(String(written), subject);

	const twists: Twists = {};
	if (weights != null)
		twists.weights = listOf(weights, 'weights', '[60, 90]').map((one) => amount(one, 'The weight'));
	if (maxWeight != null) twists.maxWeight = amount(maxWeight, 'The weight limit');
	if (apart != null) {
		const pairs = (list: unknown): unknown[] => listOf(list, 'apart', '[["A", "B"]]');
		twists.apart = pairs(apart).map((pair) => idsIn(pairs(pair), 'Rivals'));
	}
	if (children != null) twists.children = idsIn(listOf(children, 'children', '["A"]'), 'Children');
	return twists;
}
