import {PROGRESS_DELAY_MS} from '../../puzzle/limits.js';
import type {TableWatcher} from '../../solver/index.js';
import type {Session} from './session.js';

/**
 * Shows a notice if the solver takes longer than `PROGRESS_DELAY_MS` to build its table of positions. The
 * solver blocks React from drawing, so the notice goes straight to the terminal.
 */
export function busyNotice(session: Session): TableWatcher {
	const due = performance.now() + PROGRESS_DELAY_MS;
	let isShown = false;
	return {
		update() {
			if (isShown || performance.now() < due) return;
			isShown = true;
			session.remark('Working out every position...');
		},
		clear() {
			if (isShown) session.remark();
		},
	};
}
