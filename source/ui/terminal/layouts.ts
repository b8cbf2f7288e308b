// Lets the game's letter keys work on Russian and Greek keyboard layouts.

const LATIN = 'abcdefghijklmnopqrstuvwxyz';
/** What the keys A to Z type on other layouts. On the Greek layout, Q types the Greek question mark. */
const RUSSIAN = 'фисвуапршолдьтщзйкыегмцчня';
const GREEK = 'αβψδεφγηιξκλμνοπ\u037eρστθωςχυζ';

/**
 * Returns a function that turns a letter into the one on the same key of a Latin layout, such as "ф" into
 * "a". The function returns undefined for a letter of an unknown layout, and passes other keys through.
 */
export function layoutReader(): (key: string) => string | undefined {
	let isGreek = false;
	return (key) => {
		// The Greek question mark is usually sent as a semicolon. That counts as `q` only if the last letter was
		// Greek, so that a semicolon does not quit the game on other layouts.
		if (key === ';' && isGreek) return 'q';
		if (!/^[\p{L}\p{M}\u037e]$/u.test(key)) return key;
		const letter = key.toLowerCase();
		const layout = [LATIN, RUSSIAN, GREEK].find((letters) => letters.includes(letter));
		isGreek = layout === GREEK;
		return layout === LATIN ? key : layout && LATIN[layout.indexOf(letter)];
	};
}
