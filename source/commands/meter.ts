import type {OnProgress} from '../solver/index.js';

const QUIET_MS = 1000;
/** For work that stands between a player and their game. */
export const BLINK_MS = 100;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

export type Meter = {update: OnProgress; clear: () => void};

/** Shows progress on a terminal once work has taken a while. Ctrl+C keeps its default, so it stops a busy loop at once. */
export function startMeter(label: string, quietMs = QUIET_MS): Meter {
	let due = performance.now() + quietMs;
	let isShown = false;
	return {
		update(share) {
			if (performance.now() < due) return;
			due = performance.now() + REDRAW_MS;
			if (!process.stderr.isTTY) return;
			isShown = true;
			process.stderr.write(`${CLEAR_LINE}${label}: ${Math.floor(100 * share)}% (Ctrl+C stops) `);
		},
		clear() {
			if (isShown) process.stderr.write(CLEAR_LINE);
			isShown = false;
		},
	};
}

export function withMeter<Result>(label: string, work: (update: OnProgress) => Result): Result {
	const meter = startMeter(label);
	try {
		return work(meter.update);
	} finally {
		meter.clear();
	}
}
