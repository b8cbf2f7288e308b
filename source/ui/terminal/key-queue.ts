import {EventEmitter} from 'node:events';
import type {Stroke} from './keyboard.js';

/**
 * Takes the place of standard input for Ink. Ink would pass keys that arrive together to the handlers of a
 * single render, so all but the first would see stale state. Here each key waits until the app has drawn the
 * result of the one before.
 */
export class KeyQueue extends EventEmitter {
	readonly isTTY = true;
	private readonly waiting: Stroke[] = [];
	private offered: string | null = null;
	private isBusy = true;

	/**
	 * `interpret` is called with each stroke (a key press or a paste) when it reaches the front of the queue,
	 * and returns the keys to send to the app for it.
	 */
	constructor(private readonly interpret: (stroke: Stroke) => string[]) {
		super();
	}

	push(stroke: Stroke): void {
		this.waiting.push(stroke);
		this.offerNext();
	}

	/** Holds back all keys until the next `release`. */
	hold(): void {
		this.isBusy = true;
	}

	/**
	 * Lets the next key through. The app calls this once it has mounted, and again after it has rendered for
	 * each key or resize.
	 */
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
			const stroke = this.waiting.shift();
			if (stroke === undefined) return;
			const [key, ...rest] = this.interpret(stroke);
			if (key === undefined) continue;
			this.waiting.unshift(...rest.map((text): Stroke => ({kind: 'key', text})));
			this.isBusy = true;
			this.offered = key;
			this.emit('readable');
		}
	}

	// Ink calls these on its input stream. They do nothing, because `Session` manages the real terminal.
	setEncoding(): void {}
	setRawMode(): void {}
	ref(): void {}
	unref(): void {}
}
