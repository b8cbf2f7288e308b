// Control characters, and the invisible marks that reorder or hide the text around them.
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const UNSAFE = /[\u0000-\u001f\u007f-\u009f\u061c\u2028-\u202e\u2066-\u2069]/g;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** One line of text that a terminal can only print. */
export function printable(text: string): string {
	return text.replace(/[\t\r\n]+/g, ' ').replace(UNSAFE, '\ufffd');
}

export function cleanName(name: string): string {
	return printable(name.replace(INVISIBLE, '')).replace(/\s+/g, ' ').trim().normalize('NFC');
}

export function shorten(text: string, length: number): string {
	if (text.length <= length) return text;
	const characters = [...text.slice(0, 2 * length + 2)];
	return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

/** A user's text, fit to stand inside a message. */
export function quoted(text: string): string {
	return `"${printable(shorten(text, 40))}"`;
}

/** Stands in for toLocaleString, whose first call loads locale data and slows every start. */
export function withCommas(count: number | bigint): string {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, one: string, many = `${one}s`): string {
	return `${withCommas(count)} ${count === 1 ? one : many}`;
}

export function listed(items: readonly string[], conjunction = 'and'): string {
	return items.length < 2
		? items.join('')
		: `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}
