/** Puts whole frames on the terminal. */
export type Display = {
	open: () => void;
	show: (frame: string) => void;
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
	return {
		// Line wrap is off, so a character that is wider than measured cannot push rows down.
		open: () => write(`${CSI}?1049h${CSI}?25l${CSI}?7l`),
		show(frame) {
			const rows = frame.split('\n').slice(0, height());
			let changes = shown ? '' : `${CSI}H${CSI}J`;
			for (let row = 0; row < Math.max(rows.length, shown?.length ?? 0); row++) {
				const text = rows[row] ?? '';
				if (text !== (shown?.[row] ?? '')) changes += `${CSI}${row + 1};1H${text}${CSI}K`;
			}
			shown = rows;
			if (changes) write(`${CSI}?2026h${changes}${CSI}?2026l`);
		},
		forget() {
			shown = undefined;
		},
		close: () => write(`${CSI}?7h${CSI}?25h${CSI}?1049l`),
	};
}

/** For screen readers: prints the lines that are new, so that only the news is spoken. */
export function transcript(write: Write): Display {
	let spoken: string[] = [];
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
			if (news.length > 0) write(`${news.join('\r\n')}\r\n`);
		},
		forget() {
			spoken = [];
		},
		close() {},
	};
}
