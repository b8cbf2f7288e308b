// Helpers for text: making what a user wrote safe to print, and wording numbers and lists.

// Control characters, and the Unicode marks that break a line or change the direction of the text.
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const UNSAFE = /[\u0000-\u001f\u007f-\u009f\u061c\u2028-\u202e\u2066-\u2069]/g;
// Characters that take up no space, such as the soft hyphen and the zero-width space.
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/**
 * Makes text safe to print as one line of a terminal. Tabs and line breaks become spaces, and anything else
 * that a terminal might act on becomes the replacement character, U+FFFD.
 */
export function printable(text: string): string {
	return text.replace(/[\t\r\n]+/g, ' ').replace(UNSAFE, '\ufffd');
}

export function cleanName(name: string): string {
	return printable(name.replace(INVISIBLE, '')).replace(/\s+/g, ' ').trim().normalize('NFC');
}

/** Cuts text to at most `length` code points, ending with "…" if anything was cut. */
export function shorten(text: string, length: number): string {
	if (text.length <= length) return text;
	const characters = [...text.slice(0, 2 * length + 2)];
	return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

/** A user's text made ready to go inside a message: shortened, safe to print, and in quotes. */
export function quoted(text: string): string {
	return `"${printable(shorten(text, 40))}"`;
}

/**
 * Writes 20000 as "20,000". It avoids toLocaleString, whose first call loads locale data and would slow every
 * start of the program.
 */
export function withCommas(count: number | bigint): string {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A number with its noun, such as "1 move" or "3 moves". */
export function counted(count: number, one: string, many = `${one}s`): string {
	return `${withCommas(count)} ${count === 1 ? one : many}`;
}

export function ordinal(place: number): string {
	const isTeen = place % 100 >= 11 && place % 100 <= 13;
	return `${place}${(!isTeen && ['th', 'st', 'nd', 'rd'][place % 10]) || 'th'}`;
}

/** Joins items as in a sentence: "A, B and C". */
export function listed(items: readonly string[], conjunction = 'and'): string {
	return items.length < 2
		? items.join('')
		: `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}
