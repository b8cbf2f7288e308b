export const ESC = '\u001b';
export const CTRL_C = '\u0003';
export const CTRL_L = '\u000c';
export const CTRL_Z = '\u001a';

/**
 * What the player did. Alt with a key arrives as Esc and that key. On its own the pair is Alt, for which the game has no
 * use. Among other keys it could be either, and is `after-esc`.
 */
export type Stroke = {kind: 'key' | 'paste' | 'after-esc'; text: string};

const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;
const BACKSPACE = '\u007f';
/** Ink takes Delete for Backspace (ink#634), so it is passed on as a shell's Ctrl+D. */
const DELETE = '\u0004';

/** How long to wait for the rest of each thing. */
const PATIENCE_MS = {esc: 30, sequence: 150, paste: 1000, unmarked: 200};

/** The named keys, by the end of their sequence, each in the one spelling that Ink is given. */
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
const RESPELT: Record<string, string> = {'\n': '\r', '\b': BACKSPACE};
/** Ctrl with A, B, C, D, E, F, K, L, U, W or Z; Tab, Enter and Backspace. */
const CONTROLS = '\u0001\u0002\u0003\u0004\u0005\u0006\u000b\u000c\u0015\u0017\u001a\t\r\u007f';

const BODY = '(?:\\[\\[?[0-?]*|O[\\d;]*)';
const SEQUENCE = new RegExp(`^${ESC}${BODY}[$@-~]`);
const UNFINISHED = new RegExp(`^${ESC}{1,2}${BODY}?$`);
const BROKEN = new RegExp(`^${ESC}${BODY}`);
const ONLY_ALT = new RegExp(`^(?:${ESC}(?:${ESC}${BODY}[$@-~]|[^[O${ESC}]))+$`, 'u');

function nameOf(sequence: string): string | undefined {
	const [, number, last] = /^.(?:\[|O)(\d*)[\d;]*(.)$/.exec(sequence) ?? [];
	if (last === 'M' && sequence[1] !== 'O') return undefined;
	return NAMED[last === '~' ? number + last : last];
}

/** The key at the start of some input, if the game has a use for it, and how much of the input it takes up. */
function firstKey(input: string): [string | undefined, number] {
	const [sequence] = SEQUENCE.exec(input) ?? BROKEN.exec(input) ?? [];
	if (sequence) return [nameOf(sequence), sequence.length];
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
 * On Windows, Node 20 never sees the marks around a paste. Nobody types several lines within one read, so that is
 * taken for a paste: any such text in a field, and elsewhere a list of numbers.
 */
export function looksPasted(chunk: string, isTyping: boolean): boolean {
	const lines = chunk.split(/[\r\n\t]+/).filter((line) => (isTyping ? /\S/ : /\d/).test(line));
	return lines.length > 1 && !chunk.includes(ESC);
}

/** Splits what a terminal sends into strokes. Node's own parser would wait for ever for the end of a sequence. */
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
			else if (!isOverdue && (isPaste || UNFINISHED.test(pending))) {
				const patience = isPaste ? pasteKind : pending.endsWith(ESC) ? 'esc' : 'sequence';
				timer = setTimeout(() => drain(true), PATIENCE_MS[patience]);
				return;
			} else {
				const [stroke, length] = firstStroke(pending, isBurst);
				pending = pending.slice(length);
				if (stroke) onStroke(stroke);
			}
		}
	};

	return (chunk) => {
		clearTimeout(timer);
		// An Esc that ended the last read was a key of its own, unless a sequence goes on from it.
		if ([ESC, ESC + ESC].includes(pending) && !/^[[O]/.test(chunk)) drain(true);
		// A long paste comes in several reads, so one without marks ends only in silence.
		if (!pending && isUnmarkedPaste(chunk)) {
			pending = PASTE_START;
			pasteKind = 'unmarked';
		}
		pending += chunk;
		drain(false);
	};
}
