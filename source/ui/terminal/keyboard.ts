import {EventEmitter} from 'node:events';
import {emitKeypressEvents, type Interface, type Key} from 'node:readline';
import {PassThrough} from 'node:stream';

const ESC = '\u001b';
export const CTRL_C = '\u0003';
export const CTRL_L = '\u000c';
export const CTRL_Z = '\u001a';

/** The named keys the game uses, each in the one spelling Ink is given. */
const SEQUENCES: Record<string, string> = {
	up: `${ESC}[A`,
	down: `${ESC}[B`,
	right: `${ESC}[C`,
	left: `${ESC}[D`,
	home: `${ESC}[H`,
	end: `${ESC}[F`,
	pageup: `${ESC}[5~`,
	pagedown: `${ESC}[6~`,
	return: '\r',
	enter: '\r',
	tab: '\t',
	backspace: '\u007f',
	delete: '\u007f',
	escape: ESC,
};

/** An Esc that cannot be the start of a longer sequence. */
const LONE_ESC = new RegExp(`${ESC}(?=[^[O])`);

/** Splits what a terminal sends into single keys, and drops the ones the game has no use for. */
export function keySplitter(onKey: (key: string) => void): (chunk: string) => void {
	const stream = new PassThrough();
	// readline would hold a lone Esc for half a second.
	emitKeypressEvents(stream, {escapeCodeTimeout: 30} as unknown as Interface);

	let previous = '';
	stream.on('keypress', (_text: string, {name = '', sequence = '', ctrl}: Key) => {
		const endsLineTwice = previous === '\r' && sequence === '\n';
		previous = sequence;
		if (endsLineTwice) return;
		// A key that closely follows Esc comes as one keypress with it.
		const joined = sequence.length > 1 && LONE_ESC.exec(sequence)?.index === 0;
		if (joined) onKey(ESC);
		const own = joined ? sequence.slice(1) : sequence;
		if ([CTRL_C, CTRL_L, CTRL_Z].includes(own) || /^\P{Cc}$/u.test(own)) onKey(own);
		else if (!ctrl && name in SEQUENCES) onKey(SEQUENCES[name]);
	});

	return (chunk) => {
		chunk.split(LONE_ESC).forEach((part, place) => {
			if (place > 0) onKey(ESC);
			if (part) stream.emit('data', part);
		});
	};
}

/**
 * Stands in for standard input. Ink would hand keys that arrive together to one stale render, so each key
 * waits here until the app has drawn the last.
 */
export class KeyQueue extends EventEmitter {
	readonly isTTY = true;
	private readonly waiting: string[] = [];
	private offered: string | null = null;
	private isBusy = true;

	/** `intercept` sees each key in its turn, and returns true to keep it from the app. */
	constructor(private readonly intercept: (key: string) => boolean) {
		super();
	}

	push(key: string): void {
		this.waiting.push(key);
		this.offerNext();
	}

	/** The app calls this once it has mounted, and again after each key has rendered. */
	release(): void {
		setImmediate(() => {
			this.isBusy = false;
			this.offerNext();
		});
	}

	read(): string | null {
		const key = this.offered;
		this.offered = null;
		return key;
	}

	private offerNext(): void {
		while (!this.isBusy) {
			const key = this.waiting.shift();
			if (key === undefined) return;
			if (this.intercept(key)) continue;
			this.isBusy = true;
			this.offered = key;
			this.emit('readable');
		}
	}

	// Ink calls these on its input. The session manages the real terminal.
	setEncoding(): void {}
	setRawMode(): void {}
	ref(): void {}
	unref(): void {}
}
