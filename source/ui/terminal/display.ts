import wrapAnsi from 'wrap-ansi';
import type {Size} from '../shell.js';

/** Puts frames on the terminal. A frame is the text of the whole screen, as Ink rendered it. */
export type Display = {
	open: () => void;
	show: (frame: string) => void;
	/** Shows a short notice that is not part of the frame. Called without a line, it removes the notice. */
	remark: (line?: string) => void;
	/** Called when the app has finished responding to a key. */
	acknowledge: () => void;
	/** Forgets what the terminal shows, so that the next frame is drawn in full. */
	forget: () => void;
	close: () => void;
};

type Write = (text: string) => void;

const CSI = '\u001b[';

/**
 * Draws on the alternate screen and rewrites only the rows that changed. Ink's own writer erases every frame,
 * which flickers, and wipes the scrollback when a frame fills the window.
 */
export function fullScreen(write: Write, size: () => Size): Display {
	let shown: string[] | undefined;
	let frame: string[] = [];
	let remark: string | undefined;
	const draw = (): void => {
		// A remark goes under the frame, with the indent of its last row. In a full window it covers the key hints.
		const indent = /^ */.exec(frame[frame.length - 1]);
		const remarkRows = remark ? wrapAnsi(indent + remark, size().columns, {trim: false}).split('\n') : [];
		const rows = [...frame.slice(0, Math.max(0, size().rows - remarkRows.length)), ...remarkRows];
		let changes = shown ? '' : `${CSI}H${CSI}J`;
		for (let row = 0; row < Math.max(rows.length, shown?.length ?? 0); row++) {
			const text = rows[row] ?? '';
			// Erase the row before writing it. After a full-width row the cursor stays on the last column, so
			// erasing afterwards would remove the last character.
			if (text !== (shown?.[row] ?? '')) changes += `${CSI}${row + 1};1H${CSI}K${text}`;
		}
		shown = rows;
		// Mode 2026 (synchronized output) asks the terminal to show all the changes at once.
		if (changes) write(`${CSI}?2026h${changes}${CSI}?2026l`);
	};
	return {
		// Switches to the alternate screen, hides the cursor and turns off line wrap. Without wrap, a character
		// that is wider than measured cannot push the rows below it down.
		open: () => write(`${CSI}?1049h${CSI}?25l${CSI}?7l`),
		show(text) {
			frame = text.split('\n').slice(0, size().rows);
			draw();
		},
		remark(line) {
			if (line === remark || frame.length === 0) return;
			remark = line;
			draw();
		},
		acknowledge() {},
		forget() {
			shown = undefined;
		},
		close: () => write(`${CSI}?7h${CSI}?25h${CSI}?1049l`),
	};
}

/**
 * A display for screen readers. It prints only the lines that were not in the previous frame, so that only
 * they are spoken. A frame with a different first line counts as a new screen, and is printed in full.
 */
export function transcript(write: Write): Display {
	let spoken: string[] = [];
	let hasAnswered = false;
	const say = (lines: readonly string[]): void => {
		if (lines.length === 0) return;
		hasAnswered = true;
		write(`${lines.join('\r\n')}\r\n`);
	};
	return {
		open() {},
		show(frame) {
			const lines = frame
				.split('\n')
				.map((line) => line.trim())
				.filter(Boolean);
			const isNewScreen = lines[0] !== spoken[0];
			const news = isNewScreen ? ['', ...lines] : lines.filter((line) => !spoken.includes(line));
			spoken = lines;
			say(news);
		},
		remark(line) {
			if (line) write(`${line}\r\n`);
		},
		acknowledge() {
			// A key that is refused twice in a row changes nothing on the screen. Repeat the refusal, or the player
			// would take the silence to mean that the key worked.
			if (!hasAnswered) say(spoken.filter((line) => line.startsWith('✗')));
			hasAnswered = false;
		},
		forget() {
			spoken = [];
		},
		close() {},
	};
}
