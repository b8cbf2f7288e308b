// Calendar arithmetic on dates written as YYYY-MM-DD strings. Days are counted in UTC, which has no daylight
// saving, so every day is 24 hours long.

const DAY_MS = 24 * 60 * 60 * 1000;

/** The date of a moment in the player's own time zone. */
export function localDate(moment: Date): string {
	return new Date(Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate()))
		.toISOString()
		.slice(0, 10);
}

/** The number of days since 1970-01-01, which was a Thursday. */
export function dayNumber(date: string): number {
	return Date.parse(`${date}T00:00:00Z`) / DAY_MS;
}

/** Whether the text is a YYYY-MM-DD date that exists. 2026-02-30 does not. */
export function isDate(text: string): boolean {
	const day = /^\d{4}-\d\d-\d\d$/.test(text) ? dayNumber(text) : Number.NaN;
	return !Number.isNaN(day) && new Date(day * DAY_MS).toISOString().startsWith(text);
}

/**
 * Finds streaks of consecutive days among `dates`, ignoring any date after today. `bestStreak` is the length
 * of the longest. `streak` is the length of the one that ends today or, if today is not listed yet,
 * yesterday.
 */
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

/** The day of the week, from 0 for Monday to 6 for Sunday. */
export function weekdayOf(date: string): number {
	return (new Date(date).getUTCDay() + 6) % 7;
}

/** Every date of the month that `date` is in. */
export function daysOfMonth(date: string): string[] {
	const month = date.slice(0, 'YYYY-MM-'.length);
	return Array.from({length: 31}, (_, day) => addDays(`${month}01`, day)).filter((day) =>
		day.startsWith(month),
	);
}

/** The same day of the next or the previous month. If that month is too short, gives its last day. */
export function addMonths(date: string, step: 1 | -1): string {
	const days = daysOfMonth(date);
	const others = daysOfMonth(addDays(days[0], step > 0 ? days.length : -1));
	return others[Math.min(days.indexOf(date), others.length - 1)];
}

/** The month and year of a date, such as "December 2026". */
export function describeMonth(date: string): string {
	return new Date(date).toLocaleDateString('en-GB', {month: 'long', year: 'numeric', timeZone: 'UTC'});
}
