const LATIN = 'abcdefghijklmnopqrstuvwxyz';
/** What the same keys type on other layouts. Greek has its question mark on Q. */
const RUSSIAN = 'фисвуапршолдьтщзйкыегмцчня';
const GREEK = 'αβψδεφγηιξκλμνοπ\u037eρστθωςχυζ';

/** Turns a letter into the one that its key has on a Latin layout. Gives nothing for a letter of an unknown layout. */
export function layoutReader(): (key: string) => string | undefined {
	let isGreek = false;
	return (key) => {
		// That question mark is usually sent as a semicolon, which must not quit for anyone else.
		if (key === ';' && isGreek) return 'q';
		if (!/^[\p{L}\p{M}\u037e]$/u.test(key)) return key;
		const letter = key.toLowerCase();
		const layout = [LATIN, RUSSIAN, GREEK].find((letters) => letters.includes(letter));
		isGreek = layout === GREEK;
		return layout === LATIN ? key : layout && LATIN[layout.indexOf(letter)];
	};
}
