import {PROGRESS_DELAY_MS} from '../puzzle/limits.js';
import {type OnProgress, watchTables} from '../solver/index.js';

// Shows the progress of slow work on standard error, in a line such as "Searching: 40%".

/** How long work may run before its progress is shown. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

export type Meter = {update: OnProgress; clear: () => void};

/**
 * Shows progress once `quietMs` has passed, if standard error is a terminal. No handler is set for Ctrl+C,
 * because a handler could not run during a busy loop, whereas the default ends the process at once.
 */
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

/** From now on, shows a meter whenever the solver is slow to build its table of positions. */
export function showTableProgress(): void {
	watchTables(() => startMeter('Working out every position', PROGRESS_DELAY_MS));
}
