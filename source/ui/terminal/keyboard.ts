// Parses the raw input from a terminal into key presses and pastes. Special keys arrive as escape sequences,
// and a paste normally arrives between two marker sequences ("bracketed paste").

export const ESC = '\u001b';
export const CTRL_C = '\u0003';
export const CTRL_L = '\u000c';
export const CTRL_Z = '\u001a';

/**
 * One key press or one paste. A terminal sends Alt+x as Esc followed by x, which is also what pressing Esc
 * and then x quickly looks like. If the input holds nothing but such pairs, they are taken for Alt and
 * dropped. Among other keys a pair could be either, so it becomes an `after-esc` stroke whose text is the
 * second key. A key that moves or erases by words has `inTextField`, the key to send while the player is
 * typing.
 */
export type Stroke = {kind: 'key' | 'paste' | 'after-esc'; text: string; inTextField?: string};

const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;
const BACKSPACE = '\u007f';
/**
 * Ink cannot tell Delete from Backspace, so Delete is passed on as Ctrl+D, which does the same in a shell.
 */
const DELETE = '\u0004';

/**
 * How long to wait for more input after a lone Esc, an unfinished escape sequence, a paste whose end marker
 * has not come, and a paste that has no markers.
 */
const PATIENCE_MS = {esc: 30, sequence: 150, paste: 1000, unmarked: 200};

/**
 * Terminals differ in what they send for the arrows, Home, End, Page Up, Page Down, Delete and the keypad's
 * Enter. This maps the end of each escape sequence to the one form of the key that Ink is given.
 */
const NAMED: Record<string, string> = {
	...Object.fromEntries([...'ABCDHF'].map((letter) => [letter, `${ESC}[${letter}`])),
	'1~': `${ESC}[H`,
	'7~': `${ESC}[H`,
	'4~': `${ESC}[F`,
	'8~': `${ESC}[F`,
	'5~': `${ESC}[5~`,
	'6~': `${ESC}[6~`,
	'3~': DELETE,
	M: '\r',
};
const WORD_LEFT = `${ESC}[1;5D`;
const WORD_RIGHT = `${ESC}[1;5C`;
/**
 * What terminals send after the Esc for Ctrl or Alt with Left and Right, and for Alt+Backspace, which is
 * Ctrl+W.
 */
const BY_WORDS = new Map([
	...['[1;5D', '[1;3D', '[1;9D', `${ESC}[D`, 'Od', 'b'].map((keys) => [keys, WORD_LEFT] as const),
	...['[1;5C', '[1;3C', '[1;9C', `${ESC}[C`, 'Oc', 'f'].map((keys) => [keys, WORD_RIGHT] as const),
	...[BACKSPACE, '\b'].map((keys) => [keys, '\u0017'] as const),
]);
const RESPELT: Record<string, string> = {'\n': '\r', '\b': BACKSPACE};
/**
 * The control characters that the game uses: Ctrl with A, B, C, D, E, F, K, L, U, W or Z, and Tab, Enter and
 * Backspace.
 */
const CONTROLS = '\u0001\u0002\u0003\u0004\u0005\u0006\u000b\u000c\u0015\u0017\u001a\t\r\u007f';

/**
 * A pattern for the middle of an escape sequence: what comes after the Esc and before the final character.
 */
const BODY = '(?:\\[\\[?[0-?]*|O[\\d;]*)';
const SEQUENCE = new RegExp(`^${ESC}${BODY}[$@-~]`);
const UNFINISHED = new RegExp(`^${ESC}{1,2}${BODY}?$`);
const BROKEN = new RegExp(`^${ESC}${BODY}`);
/**
 * What a terminal sends of its own accord, with text that could pass for keys: an old-style mouse report, which
 * has three bytes after its M, or a reply such as a colour, which runs up to a bell or to Esc and a backslash.
 * Alt+] sends how a reply starts, and is dropped with them.
 */
const TEXT = '[ -\\uffff]';
const REPLY = `(?:\\]\\d|P[\\d>!])${TEXT}*`;
const REPORT = new RegExp(`^${ESC}(?:\\[M${TEXT}{0,3}|${REPLY}(?:\u0007|${ESC}\\\\)?|\\])`);
const UNFINISHED_REPORT = new RegExp(`^${ESC}(?:\\[M${TEXT}{0,2}|\\]|${REPLY}${ESC}?)$`);
const ONLY_ALT = new RegExp(`^(?:${ESC}(?:${ESC}${BODY}[$@-~]|[^[O${ESC}]))+$`, 'u');

function keyOfSequence(sequence: string): string | undefined {
	const [, number, last] = /^.(?:\[|O)(\d*)(?:;[\d;]*)?(\D)$/.exec(sequence) ?? [];
	if (last === 'M' && sequence[1] !== 'O') return undefined;
	return NAMED[last === '~' ? number + last : last];
}

/**
 * Returns the key at the start of `input`, or undefined if the game has no use for it, and the length of
 * input that it takes up.
 */
function firstKey(input: string): [string | undefined, number] {
	const [report] = REPORT.exec(input) ?? [];
	if (report) return [undefined, report.length];
	const [sequence] = SEQUENCE.exec(input) ?? BROKEN.exec(input) ?? [];
	if (sequence) return [keyOfSequence(sequence), sequence.length];
	const [first] = input.slice(0, 2);
	const key = RESPELT[first] ?? first;
	const isUsed = key === ESC || CONTROLS.includes(key) || !/\p{Cc}/u.test(key);
	return [isUsed ? key : undefined, input.startsWith('\r\n') ? 2 : first.length];
}

function firstStroke(input: string, isBurst: boolean): [Stroke | undefined, number] {
	const [key, length] = firstKey(input);
	const rest = input.slice(length);
	if (key === ESC && rest && !rest.startsWith(PASTE_START)) {
		const [next, nextLength] = firstKey(rest);
		if (next !== ESC && next !== CTRL_C)
			return [next && isBurst ? {kind: 'after-esc', text: next} : undefined, length + nextLength];
	}
	return [key ? {kind: 'key', text: key} : undefined, length];
}

/**
 * Guesses whether a chunk of input is a paste, since on Windows Node 20 never receives the paste markers.
 * Nobody types fast enough to put several lines or tab-separated values in one chunk. In a text field any
 * such chunk counts as a paste. Elsewhere at least two of its parts must contain a digit, as in a list of
 * times.
 */
export function looksPasted(chunk: string, isTyping: boolean): boolean {
	const lines = chunk.split(/[\r\n\t]+/).filter((line) => (isTyping ? /\S/ : /\d/).test(line));
	return lines.length > 1 && !chunk.includes(ESC);
}

/**
 * Returns a function that takes chunks of terminal input and calls `onStroke` for each key or paste in them.
 * Node's own parser is not used, because it would wait for ever for the end of an unfinished sequence.
 */
export function strokeSplitter(
	onStroke: (stroke: Stroke) => void,
	isUnmarkedPaste: (chunk: string) => boolean,
): (chunk: string) => void {
	let pending = '';
	let pasteKind: 'paste' | 'unmarked' = 'paste';
	let timer: NodeJS.Timeout | undefined;

	const takePaste = (end: number, skipped: number): void => {
		onStroke({kind: 'paste', text: pending.slice(PASTE_START.length, end)});
		pending = pending.slice(end + skipped);
		pasteKind = 'paste';
	};
	const drain = (isOverdue: boolean): void => {
		const isBurst = !ONLY_ALT.test(pending.slice(0, 1000));
		while (pending) {
			const isPaste = pending.startsWith(PASTE_START);
			const end = isPaste ? pending.indexOf(PASTE_END) : -1;
			if (end >= 0) takePaste(end, PASTE_END.length);
			else if (isPaste && (isOverdue || pending.endsWith(CTRL_C)))
				takePaste(pending.includes(CTRL_C) ? pending.indexOf(CTRL_C) : pending.length, 0);
			else if (!isOverdue && (isPaste || UNFINISHED.test(pending) || UNFINISHED_REPORT.test(pending))) {
				const patience = isPaste ? pasteKind : [ESC, ESC + ESC].includes(pending) ? 'esc' : 'sequence';
				timer = setTimeout(() => drain(true), PATIENCE_MS[patience]);
				return;
			} else {
				const [stroke, length] = firstStroke(pending, isBurst);
				const inTextField = pending.startsWith(ESC) && BY_WORDS.get(pending.slice(1, length));
				pending = pending.slice(length);
				if (inTextField) onStroke({kind: 'key', text: '', ...stroke, inTextField});
				else if (stroke) onStroke(stroke);
			}
		}
	};

	return (chunk) => {
		clearTimeout(timer);
		// An Esc at the end of the previous chunk was the Esc key, unless this chunk continues an escape
		// sequence.
		if ([ESC, ESC + ESC].includes(pending) && !/^[[\]O]/.test(chunk)) drain(true);
		// A long paste comes in several chunks. One without markers is given a start marker here, and ends when
		// the input pauses.
		if (!pending && isUnmarkedPaste(chunk)) {
			pending = PASTE_START;
			pasteKind = 'unmarked';
		}
		pending += chunk;
		drain(false);
	};
}
