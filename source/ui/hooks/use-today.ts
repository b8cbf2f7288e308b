import {useEffect, useState} from 'react';
import {localDate} from '../../puzzle/dates.js';
import type {Host} from '../shell.js';

/**
 * Timers pause while the computer sleeps, so one long timer could miss midnight. The date is checked at least
 * this often.
 */
const LONGEST_WAIT_MS = 60_000;

/** The local date. It changes at midnight even if no key is pressed. */
export function useToday(host: Host): string {
	const today = localDate(host.now());
	const [, redrawOn] = useState(today);
	useEffect(() => {
		let timer: NodeJS.Timeout;
		const look = (): void => {
			const now = host.now();
			redrawOn(localDate(now));
			const untilMidnight = new Date(now).setHours(24, 0, 0, 0) - now.getTime();
			timer = setTimeout(look, Math.min(untilMidnight, LONGEST_WAIT_MS));
		};
		look();
		return () => clearTimeout(timer);
	}, [host]);
	return today;
}
