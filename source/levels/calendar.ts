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

/** The unbroken days that end today, or yesterday while today is still open. */
export function streakOf(dates: readonly string[], today: string): number {
	const days = new Set(dates.map(dayNumber));
	const last = dayNumber(today) - (dates.includes(today) ? 0 : 1);
	let streak = 0;
	while (days.has(last - streak)) streak++;
	return streak;
}
