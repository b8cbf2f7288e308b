/** Puts whole frames on the terminal. */
export type Display = {
	open: () => void;
	show: (frame: string) => void;
	/** Says something that is no part of the frame, or takes it away again. */
	remark: (line?: string) => void;
	/** A key has been dealt with. */
	acknowledge: () => void;
	/** Forgets what the terminal shows, so that the next frame is drawn in full. */
	forget: () => void;
	close: () => void;
};

type Write = (text: string) => void;

const CSI = '\u001b[';

/**
 * Draws on the alternate screen and rewrites only the rows that changed. Ink's own writer erases every
 * frame, which flickers, and wipes the scrollback when a frame fills the window (ink#450).
 */
export function fullScreen(write: Write, height: () => number): Display {
	let shown: string[] | undefined;
	let frame: string[] = [];
	let remark: string | undefined;
	const draw = (): void => {
		// A remark takes the place of the keys, at their indent.
		const rows = remark ? frame.with(-1, /^ */.exec(frame[frame.length - 1]) + remark) : frame;
		let changes = shown ? '' : `${CSI}H${CSI}J`;
		for (let row = 0; row < Math.max(rows.length, shown?.length ?? 0); row++) {
			const text = rows[row] ?? '';
			// Erasing after the text would take the last column with it, since the cursor stops there.
			if (text !== (shown?.[row] ?? '')) changes += `${CSI}${row + 1};1H${CSI}K${text}`;
		}
		shown = rows;
		if (changes) write(`${CSI}?2026h${changes}${CSI}?2026l`);
	};
	return {
		// Line wrap is off, so a character that is wider than measured cannot push rows down.
		open: () => write(`${CSI}?1049h${CSI}?25l${CSI}?7l`),
		show(text) {
			frame = text.split('\n').slice(0, height());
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

/** For screen readers: prints the lines that are new, so that only the news is spoken. */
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
			// A key that is refused a second time changes nothing, and silence would pass for consent.
			if (!hasAnswered) say(spoken.filter((line) => line.startsWith('✗')));
			hasAnswered = false;
		},
		forget() {
			spoken = [];
		},
		close() {},
	};
}
