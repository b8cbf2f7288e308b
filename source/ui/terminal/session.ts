import {constants} from 'node:os';
import type {ReadStream} from 'node:tty';
import {PASTED} from '../shell.js';
import type {Display} from './display.js';
import {isInBackground, keepPresentModes} from './foreground.js';
import {KeyQueue} from './key-queue.js';
import {CTRL_C, CTRL_L, CTRL_Z, ESC, looksPasted, type Stroke, strokeSplitter} from './keyboard.js';
import {layoutReader} from './layouts.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;
const NO_PASTE = '✗ Paste ignored. Times go in Free play, Your own puzzle.';
const NO_LAYOUT = '✗ Switch to a Latin keyboard layout, or use the arrows.';

/** Owns the terminal while the game runs, and gives it back however the game ends. */
export class Session {
	readonly keys = new KeyQueue((stroke) => this.interpret(stroke));
	/** Texts to print on exit, after the terminal has been restored, so that they stay in the scrollback. */
	readonly partingWords = new Map<string, string>();
	/**
	 * True while the player is in a text field. Pastes are then accepted, and letters are passed on as typed
	 * instead of being mapped to the Latin layout.
	 */
	isTyping = false;
	private readonly toLatin = layoutReader();
	private frame = '';
	private isOpen = false;
	private hasNewKey = true;
	private pauseNotice: NodeJS.Timeout | undefined;

	constructor(
		private readonly input: ReadStream,
		private readonly display: Display,
	) {}

	start(): void {
		const isUnmarkedPaste = (chunk: string): boolean =>
			process.platform === 'win32' && looksPasted(chunk, this.isTyping);
		const split = strokeSplitter((stroke) => this.keys.push(stroke), isUnmarkedPaste);
		this.input.setEncoding('utf8');
		this.input.on('data', (chunk: string) => (this.isOpen ? split(chunk) : this.open()));
		// An error or the end of input means that the terminal has gone, as when its window is closed.
		for (const stream of [this.input, process.stdout]) stream.on('error', () => this.exitOn('SIGHUP'));
		this.input.on('end', () => this.exitOn('SIGHUP'));

		for (const signal of ENDING_SIGNALS) process.on(signal, () => this.exitOn(signal));
		if (process.platform !== 'win32') process.on('SIGTSTP', this.suspend);
		process.on('SIGCONT', () => {
			clearTimeout(this.pauseNotice);
			// To end a stopped game, a shell's `kill` sends SIGTERM and then SIGCONT. Reopening is put off so that
			// the SIGTERM is handled first.
			setImmediate(() => this.open());
		});
		process.on('exit', () => {
			// If the terminal has gone, restoring it fails, and that error can be ignored.
			this.input.removeAllListeners('error').on('error', () => {});
			this.close();
			for (const text of this.partingWords.values()) process.stdout.write(`${text}\n`);
			keepPresentModes();
		});
		this.open();
	}

	show(frame: string): void {
		this.frame = frame;
		if (this.isOpen) this.display.show(frame);
	}

	remark(line?: string): void {
		if (this.isOpen) this.display.remark(line);
	}

	/** Called when the app has finished drawing and is ready for the next key. */
	release(): void {
		if (this.isOpen && this.hasNewKey) this.display.acknowledge();
		this.hasNewKey = false;
		this.keys.release();
	}

	close(): void {
		if (!this.isOpen) return;
		this.leaveScreen();
		this.input.setRawMode(false);
	}

	private leaveScreen(): void {
		this.isOpen = false;
		this.markPastes(false);
		this.display.close();
	}

	/** Turns bracketed paste on or off. While it is on, the terminal sends markers around pasted text. */
	private markPastes(isOn: boolean): void {
		if (process.env.TERM !== 'dumb') process.stdout.write(`${ESC}[?2004${isOn ? 'h' : 'l'}`);
	}

	private open(): void {
		if (isInBackground()) {
			if (this.isOpen) this.leaveScreen();
			// Stop until the shell resumes the game, as any background job that needs the terminal does.
			process.kill(0, 'SIGTTOU');
			return;
		}
		// A shell may reset the terminal while the game is stopped, and Node would still believe it to be in raw
		// mode. Turning raw mode off first makes Node really set it again.
		this.input.setRawMode(false);
		this.input.setRawMode(true);
		if (!this.isOpen) this.display.open();
		this.markPastes(true);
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
		// Stop the whole process group. If only this process stopped, a shell waiting on `npm start` would never
		// show its prompt.
		process.kill(0, 'SIGTSTP');
		process.on('SIGTSTP', this.suspend);
		// If there is no shell to resume the game, the system ignores the stop and no SIGCONT follows. The player
		// is then told how to resume it themselves.
		this.pauseNotice = setTimeout(() => {
			if (!this.isOpen) process.stdout.write('Paused. Press Enter to go on.\n');
		}, 250);
	};

	/**
	 * Returns the keys that the app should get for a key press or paste. Ctrl+C, Ctrl+L and Ctrl+Z are handled
	 * here, and never reach the app.
	 */
	private interpret({kind, text, inTextField}: Stroke): string[] {
		this.remark();
		this.hasNewKey = true;
		if (inTextField && this.isTyping) return [inTextField];
		if (kind === 'key' && !text) return [];
		if (kind === 'after-esc') return this.isTyping ? [] : [ESC, text];
		if (kind === 'paste') return this.isTyping ? [PASTED + text.replaceAll(ESC, '')] : this.refuse(NO_PASTE);
		if (text === CTRL_C) this.exitOn('SIGINT');
		if (text === CTRL_L) this.redraw();
		if (text === CTRL_Z && process.platform !== 'win32') this.suspend();
		if (text === CTRL_L || text === CTRL_Z) return [];
		const key = this.isTyping ? text : this.toLatin(text);
		return key === undefined ? this.refuse(NO_LAYOUT) : [key];
	}

	private refuse(reason: string): never[] {
		this.remark(reason);
		return [];
	}
}
