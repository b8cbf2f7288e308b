import {printable} from '../puzzle/text.js';
import type {Doubts, Unread} from './files/reading.js';
import {A_DATE, NUMBER_WORDS} from './files/vocabulary.js';
import {hasTimeInParts, ONE_NUMBER} from './numbers.js';
import {hasTimeInWords} from './prose/forms.js';

// Quotes the text that a reader left unread, so that the user sees every number in it.

const NUMBER = new RegExp(`\\p{Nd}|\\b(?:${NUMBER_WORDS.join('|')})\\b`, 'iu');
const RANGE = /\d(?: or | to |[-–])\d\d? ?(?:min|sec|h|s\b|$)|between \d/i;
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

export function describeHeadCount(headCount: number, peopleRead: number): string {
	return `The text speaks of ${headCount} people, but ${peopleRead} ${peopleRead === 1 ? 'was' : 'were'} read.`;
}

/** What is known about why the text was not read, in sentences that mention no flag. */
export function causesOf({unread, headCount, fault}: Doubts, peopleRead: number): string[] {
	const has = (test: (text: string) => boolean): boolean => unread.some(({text}) => test(text));
	return [
		headCount && describeHeadCount(headCount, peopleRead),
		fault ?? (has(hasTimeInParts) && ONE_NUMBER),
		has((text) => RANGE.test(text) && !A_DATE.test(text)) &&
			'Each person needs one time, and not a range or a choice.',
		has(hasTimeInWords) && 'Times must be in digits, such as 5, and so must a limit.',
	].filter((cause) => typeof cause === 'string');
}
