import type {Bank} from '../../puzzle/position.js';
import {toNumber} from '../numbers.js';
import {ARROW, isArrow, JOINER, splitCrossings} from './pieces.js';
import type {Script, WrittenCrossing} from './script.js';
import {splitStated} from './stated-times.js';

/** What the reader needs to know about the puzzle's people. */
export type Cast = {
	/** Whether a word refers to one of them. */
	has: (word: string) => boolean;
	/** Whether a single letter is someone's id, so that "AB" can be split into A and B. */
	hasLetter: (letter: string) => boolean;
};

/** Text longer than this cannot be a person, and is not worth splitting. */
const LONGEST_PART = 10_000;
const TOTAL_LINE =
	/^[ \t]{0,20}total(?: time)?[ :=]+([\d.]*\d)(?: ?(?:min(?:ute)?s?|s|sec(?:ond)?s?|h|hours?))?\.?[ \t\r]*$/im;
const TIME_NOTE = /(?<=[\p{L}\d>←→-]) ?\(\d[^()]{0,30}\)/gu;
const VERB = /^(?:cross(?:es)?|go(?:es)?|walks?|comes?|over|across|together|alone)$/i;

function bankNamedBy(word: string): Bank | undefined {
	if (/^(?:returns?|back|south)$/i.test(word)) return 'south';
	return /^(?:forward|north)$/i.test(word) ? 'north' : undefined;
}

function directionOf(text: string): Bank | undefined {
	const [arrow] = text.match(ARROW) ?? [];
	return arrow === undefined ? undefined : /[<←⟵⇐⬅]/.test(arrow) ? 'south' : 'north';
}

/** Splits text into people. Tries it as one name ("Mary Ann"), as words ("A B"), then as letters ("AB"). */
function wordsIn(part: string, cast: Cast): string[] {
	if (part.length > LONGEST_PART || cast.has(part)) return [part];
	const words = part.split(' ');
	// A name may have a verb after it.
	const verbAt = words.findIndex((word) => VERB.test(word) || bankNamedBy(word));
	const name = words.slice(0, verbAt).join(' ');
	if (verbAt > 1 && cast.has(name)) return [name, ...words.slice(verbAt)];
	return words.flatMap((word) => {
		const mayBeLetters = /^(?:[A-Z]+|[a-z]+)$/.test(word) && !cast.has(word) && !VERB.test(word);
		return mayBeLetters && [...word].every(cast.hasLetter) ? [...word] : [word];
	});
}

function readCrossing(piece: string, cast: Cast): WrittenCrossing {
	const bare = piece
		.replace(TIME_NOTE, '')
		.replace(ARROW, ' ')
		.replace(/^\s*[([{]|[)\]}.]\s*$/g, '');
	const all = bare.split(/("[^"]*")/).flatMap((run, place) => {
		if (place % 2 === 1 && cast.has(run.slice(1, -1))) return [run.slice(1, -1)];
		const parts = run.replace(JOINER, ',').split(/[+,;]/);
		return parts.flatMap((part) => wordsIn(part.trimEnd().replace(/^[\s'"]+|['"]$/g, ''), cast));
	});
	let to = directionOf(piece);
	const words = all.filter((word) => {
		if (cast.has(word)) return true;
		to ??= bankNamedBy(word);
		return word !== '' && !bankNamedBy(word) && !VERB.test(word);
	});
	// If no people were found, keep the whole text as one word, so that the error message quotes it.
	return {words: words.length > 0 ? words : [piece], to};
}

/** Joins a lone arrow to the previous crossing. If that one already has an arrow, joins it to the next. */
function withArrowsJoined(pieces: readonly string[]): string[] {
	const joined: string[] = [];
	for (const piece of pieces) {
		const last = joined.at(-1);
		const belongs = last !== undefined && (isArrow(last) || (isArrow(piece) && !directionOf(last)));
		joined.push(belongs ? `${joined.pop()} ${piece}` : piece);
	}
	return joined;
}

/**
 * The possible interpretations of a freely written plan, such as "A and B cross; A returns". A number alone
 * on the first line may be the total time, as in the output for the UVa contest problem.
 */
function interpretations(text: string, cast: Cast): Script[] {
	// A + with no person on one side of it is a mistake in any notation.
	if (/^\s*\+|\+\s*(?:\+|$)/.test(text)) return [];
	const claim = TOTAL_LINE.exec(text)?.[1];
	const pieces = withArrowsJoined(splitCrossings(text.replace(TOTAL_LINE, '')));
	if (pieces.length === 0) return [];
	const parts = pieces.map(splitStated);
	const crossings = pieces.map((piece, place) => ({
		...readCrossing(piece, cast),
		// In this first interpretation, a number in brackets is a time. Any other number refers to a person.
		stated: /\)[^\w)]*$/.test(piece) && /\p{L}/u.test(parts[place].rest) ? parts[place].stated : [],
	}));
	const timed = parts.map(({rest, stated}) => ({...readCrossing(rest, cast), stated}));
	const ways = parts.some(({stated}) => stated.length > 0) ? [crossings, timed] : [crossings];
	const claimed = claim === undefined ? undefined : toNumber(claim);
	const readings = ways.map((way) => ({crossings: way, total: claimed}));
	if (claim !== undefined) return readings;
	const total = /^\s*[\d.]+[^\S\n]*\n/.test(text) && crossings.length > 1 ? toNumber(pieces[0]) : Number.NaN;
	return Number.isNaN(total) ? readings : [...readings, {crossings: crossings.slice(1), total}];
}

/**
 * Arrows that all point right and stand only between crossings, as in "AB -> A -> CD", may just mean "then".
 */
export function readWritten(markdown: string, cast: Cast): Script[] {
	const text = markdown.replace(/\*\*([^*\n]+)\*\*/g, '$1');
	const parts = text.split(ARROW);
	const onlySeparate = parts.length > 1 && !/[<←⟵⇐⬅]/.test(text) && parts.every((part) => part.trim());
	return [text, ...(onlySeparate ? [parts.join('\n')] : [])].flatMap((one) => interpretations(one, cast));
}
