import {EventEmitter} from 'node:events';
import type {Stroke} from './keyboard.js';

/**
 * Stands in for standard input. Ink would hand keys that arrive together to one stale render, so each key
 * waits here until the app has drawn the last.
 */
export class KeyQueue extends EventEmitter {
	readonly isTTY = true;
	private readonly waiting: Stroke[] = [];
	private offered: string | null = null;
	private isBusy = true;

	/** `interpret` sees each stroke in its turn, and gives the keys that the app should get for it. */
	constructor(private readonly interpret: (stroke: Stroke) => string[]) {
		super();
	}

	push(stroke: Stroke): void {
		this.waiting.push(stroke);
		this.offerNext();
	}

	hold(): void {
		this.isBusy = true;
	}

	/** The app calls this once it has mounted, and again after each key or new size has rendered. */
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

	// Ink calls these on its input. The session manages the real terminal.
	setEncoding(): void {}
	setRawMode(): void {}
	ref(): void {}
	unref(): void {}
}
