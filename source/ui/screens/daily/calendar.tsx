import {type ReactElement, useState} from 'react';
import {DAILY_KINDS, dailyDifficulty} from '../../../levels/daily.js';
import {dailyStatus} from '../../../progress/dailies.js';
import type {PuzzleStatus} from '../../../progress/run-index.js';
import type {Summary} from '../../../progress/summary.js';
import {addDays, addMonths, dayNumber, daysOfMonth, describeMonth, weekdayOf} from '../../../puzzle/dates.js';
import {BACK, Frame, type Hint, SPARE_QUIT} from '../../components/frame.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

const HINTS: Hint[] = [['arrows', 'day'], ['pgup pgdn', 'month'], ['enter', 'open'], BACK, SPARE_QUIT];
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const CELL_WIDTH = 8;
const MOST_WEEKS = 6;

function markOf(status: PuzzleStatus): string {
	const {good, accent, faint} = paint;
	return {solved: good('✓'), helped: accent('●'), tried: accent('○'), untouched: faint('·')}[status];
}

/** The month that contains the date `chosen`, as one line for each week. */
function weeksAround(chosen: string, today: string, summary: Summary): string[] {
	const days = daysOfMonth(chosen);
	const drawDay = (date: string): string => {
		const day = String(Number(date.slice(-2))).padStart(2);
		if (date > today) return paint.faint(` ${day}`.padEnd(CELL_WIDTH));
		const marks = DAILY_KINDS.map((kind) => markOf(dailyStatus(summary, kind, date))).join('');
		return date === chosen
			? `${paint.chosen(`[${day}`)} ${marks}${paint.chosen(']')} `
			: ` ${day} ${marks}  `;
	};
	const blanksBeforeFirst = Array<string>(weekdayOf(days[0])).fill(' '.repeat(CELL_WIDTH));
	const cells = [...blanksBeforeFirst, ...days.map(drawDay)];
	return Array.from({length: MOST_WEEKS}, (_, week) => cells.slice(7 * week, 7 * week + 7).join('') || ' ');
}

/**
 * A calendar that shows how the player did on each day's two daily puzzles, and opens any day up to today.
 */
export function CalendarScreen(): ReactElement {
	const {store, today, open, isRoomy, settings} = useShell();
	const summary = useWhenShown(() => store.runs.summary());
	const [date, setDate] = useState(today);
	useKeys((key) => {
		if (key === 'enter') return open({screen: 'daily', date});
		const targets: Record<string, string> = {
			left: addDays(date, -1),
			right: addDays(date, 1),
			up: addDays(date, -7),
			down: addDays(date, 7),
			pageup: addMonths(date, -1),
			pagedown: addMonths(date, 1),
			home: daysOfMonth(date)[0],
			end: today,
		};
		const target = targets[key] ?? date;
		setDate(dayNumber(target) > dayNumber(today) ? today : target);
	});

	const statuses = DAILY_KINDS.map((kind) => `${kind} ${dailyStatus(summary, kind, date)}`).join(', ');
	const legend = (['solved', 'helped', 'tried', 'untouched'] as const).map(
		(status) => `${markOf(status)} ${status}`,
	);
	const heading = paint.faint(WEEKDAYS.map((name) => ` ${name}`.padEnd(CELL_WIDTH)).join(''));
	const month = [heading, ...weeksAround(date, today, summary)].join(isRoomy ? '\n\n' : '\n');
	const day = `${WEEKDAYS[weekdayOf(date)]} ${date}, ${dailyDifficulty(date)}: ${statuses}.`;
	const note = paint.faint(
		"Each day has two marks: the plain puzzle's, then the twisted one's. Past days do not add to your streak.",
	);
	const page = settings.screenReader ? [day, note] : ['', month, '', day, '', legend.join('  '), note];
	return <Frame title="Calendar" status={paint.strong(describeMonth(date))} hints={HINTS} above={page} />;
}
