import {constants} from 'node:os';
import type {ReadStream} from 'node:tty';
import type {Display} from './display.js';
import {CTRL_C, CTRL_L, CTRL_Z, KeyQueue, keySplitter} from './keyboard.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Owns the terminal while the game runs, and gives it back however the game ends. */
export class Session {
	readonly keys = new KeyQueue((key) => this.intercept(key));
	/** Printed once the terminal is back, so that they stay in the scrollback. */
	readonly partingWords = new Map<string, string>();
	private frame = '';
	private isOpen = false;

	constructor(
		private readonly input: ReadStream,
		private readonly display: Display,
	) {}

	start(): void {
		const split = keySplitter((key) => this.keys.push(key));
		this.input.setEncoding('utf8');
		this.input.on('data', (chunk: string) => (this.isOpen ? split(chunk) : this.open()));
		// The terminal has gone, as when its window closes.
		for (const stream of [this.input, process.stdout]) stream.on('error', () => this.exitOn('SIGHUP'));
		this.input.on('end', () => this.exitOn('SIGHUP'));

		for (const signal of ENDING_SIGNALS) process.on(signal, () => this.exitOn(signal));
		if (process.platform !== 'win32') process.on('SIGTSTP', this.suspend);
		process.on('SIGCONT', () => this.open());
		process.on('exit', () => {
			this.close();
			for (const text of this.partingWords.values()) process.stdout.write(`${text}\n`);
		});
		this.open();
	}

	show(frame: string): void {
		this.frame = frame;
		if (this.isOpen) this.display.show(frame);
	}

	/** Puts a line in the place of the frame's last one, or takes it away again. */
	interject(line?: string): void {
		if (this.isOpen) this.display.show(line ? this.frame.replace(/.*$/, ` ${line}`) : this.frame);
	}

	close(): void {
		if (!this.isOpen) return;
		this.isOpen = false;
		this.display.close();
		this.input.setRawMode(false);
	}

	private open(): void {
		// A shell may reset the terminal while the game is stopped, unknown to Node.
		if (this.isOpen) this.input.setRawMode(false);
		else this.display.open();
		this.input.setRawMode(true);
		this.isOpen = true;
		this.redraw();
	}

	private redraw(): void {
		this.display.forget();
		if (this.frame) this.display.show(this.frame);
	}

	private exitOn(signal: (typeof ENDING_SIGNALS)[number]): never {
		process.exit(128 + constants.signals[signal]);
	}

	private readonly suspend = (): void => {
		this.close();
		process.off('SIGTSTP', this.suspend);
		// The whole process group stops, or a shell waiting on `npm start` would never get its prompt back.
		process.kill(0, 'SIGTSTP');
		process.on('SIGTSTP', this.suspend);
		// Without a shell to resume it the system ignores the stop, and no SIGCONT follows.
		setTimeout(() => this.isOpen || process.stdout.write('Paused. Press Enter to go on.\n'), 250);
	};

	private intercept(key: string): boolean {
		if (key === CTRL_C) this.exitOn('SIGINT');
		if (key === CTRL_L) this.redraw();
		if (key === CTRL_Z && process.platform !== 'win32') this.suspend();
		return key === CTRL_L || key === CTRL_Z;
	}
}
