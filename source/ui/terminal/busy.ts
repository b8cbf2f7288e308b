import type {TableWatcher} from '../../solver/index.js';
import type {Session} from './session.js';

const BLINK_MS = 100;

/** Says that the game is working, once that has taken longer than a blink. React cannot draw meanwhile. */
export function busyNotice(session: Session): TableWatcher {
	const due = performance.now() + BLINK_MS;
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
