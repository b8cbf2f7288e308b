// A date is its text, YYYY-MM-DD. Days are counted in UTC, where none is 23 or 25 hours long.

const DAY_MS = 24 * 60 * 60 * 1000;

export function localDate(moment: Date): string {
	return new Date(Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate()))
		.toISOString()
		.slice(0, 10);
}

/** Days since 1970-01-01, which was a Thursday. */
export function dayNumber(date: string): number {
	return Date.parse(`${date}T00:00:00Z`) / DAY_MS;
}

export function isDate(text: string): boolean {
	const day = /^\d{4}-\d\d-\d\d$/.test(text) ? dayNumber(text) : Number.NaN;
	return !Number.isNaN(day) && new Date(day * DAY_MS).toISOString().startsWith(text);
}

/** The unbroken days that end today, or yesterday while today is still open, and the most ever. Days to come must wait. */
export function streaksOf(dates: readonly string[], today: string): {streak: number; bestStreak: number} {
	const datesSoFar = dates.filter((date) => date <= today).sort();
	const streakEndingOn = new Map<number, number>();
	for (const day of datesSoFar.map(dayNumber))
		streakEndingOn.set(day, (streakEndingOn.get(day - 1) ?? 0) + 1);
	const streak = streakEndingOn.get(dayNumber(today)) ?? streakEndingOn.get(dayNumber(today) - 1) ?? 0;
	return {streak, bestStreak: Math.max(0, ...streakEndingOn.values())};
}

export function addDays(date: string, days: number): string {
	return new Date((dayNumber(date) + days) * DAY_MS).toISOString().slice(0, 10);
}

/** Monday is 0. */
export function weekdayOf(date: string): number {
	return (new Date(date).getUTCDay() + 6) % 7;
}

export function daysOfMonth(date: string): string[] {
	const month = date.slice(0, 'YYYY-MM-'.length);
	return Array.from({length: 31}, (_, day) => addDays(`${month}01`, day)).filter((day) =>
		day.startsWith(month),
	);
}

/** The same day of the next month or the last, or else that month's last day. */
export function addMonths(date: string, step: 1 | -1): string {
	const days = daysOfMonth(date);
	const others = daysOfMonth(addDays(days[0], step > 0 ? days.length : -1));
	return others[Math.min(days.indexOf(date), others.length - 1)];
}

/** "December 2026". */
export function describeMonth(date: string): string {
	return new Date(date).toLocaleDateString('en-GB', {month: 'long', year: 'numeric', timeZone: 'UTC'});
}
