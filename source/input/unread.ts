import {printable} from '../puzzle/text.js';
import type {Unread} from './files/reading.js';

// Quotes the text that a reader left unread, so that the user sees every number in it.

const WORDS = `one two three four five six seven eight nine ten eleven twelve \\w+teen (?:twen|thir|for|fif|six|seven|eigh|nine)ty
	zero hundred thousand dozen half twice`;
const NUMBER = new RegExp(`\\p{Nd}|\\b(?:${WORDS.split(/\s+/).join('|')})\\b`, 'iu');
const SHORT_ENOUGH = 250;
/** How many words to keep on each side of a number, in a quotation that is too long. */
const CONTEXT = 4;

/** Whether the text has a number, in digits or in English words. */
export function hasNumber(text: string): boolean {
	return NUMBER.test(text);
}

/** Puts text in quotes, safe to print. A long text keeps only its opening and the words near its numbers. */
export function quotedWithNumbers(text: string): string {
	const words = text.split(' ');
	const isNumber = hasNumber(text) ? words.map(hasNumber) : [];
	const isKept = (place: number): boolean =>
		place < 2 * CONTEXT || isNumber.slice(place - CONTEXT, place + CONTEXT + 1).includes(true);
	const kept = words.map((word, place) => (text.length <= SHORT_ENOUGH || isKept(place) ? word : '…'));
	return `"${printable(kept.filter((word, place) => word !== '…' || kept[place - 1] !== '…').join(' '))}"`;
}

export function describeUnread({text, note}: Unread): string {
	return quotedWithNumbers(text) + (note ? `, ${note}` : '');
}
