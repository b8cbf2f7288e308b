import type {MistakeKind} from '../coach/mistake-kinds.js';
import {RECENT_RUNS} from '../puzzle/limits.js';
import {percent} from '../puzzle/phrases.js';
import {counted, printable, withCommas} from '../puzzle/text.js';
import {averaged, columnChart} from './charts.js';
import {alignRows} from './tables.js';

// Formats a player's statistics.

/** What `stats --json` prints. */
export type Statistics = {
	runs: number;
	optimalRuns: number;
	optimalShare: number;
	helpedRuns: number;
	stars: number;
	mostStars: number;
	streak: number;
	bestStreak: number;
	/**
	 * How much slower than the optimum each run was, in percent, oldest first. With many runs, each value is
	 * the mean of several.
	 */
	gapPercents: number[];
	/** The kinds of mistake in the most recent runs, commonest first. */
	mistakes: {kind: MistakeKind; description: string; count: number}[];
	/**
	 * How many lines of the saved log were not counted, because they are damaged or come from a newer
	 * version.
	 */
	skipped: {damaged: number; newer: number};
};

/**
 * `chartRows` is the height of the chart, or 0 for a sentence instead. `mostKinds` limits the list of
 * mistakes.
 */
export type Layout = {chartRows: number; mostKinds: number};
export type Section = {heading?: string; lines: string[]};

const CHART_CELLS = 48;

function trend({gapPercents}: Statistics, rows: number): string[] {
	if (rows === 0)
		return [
			`On average, from the oldest runs to the newest: ${averaged(gapPercents, 4).map(percent).join(', ')}.`,
		];
	const columnWidth = Math.min(3, Math.floor(CHART_CELLS / gapPercents.length));
	const most = Math.max(...gapPercents);
	const chart = columnChart(gapPercents, most > 0 ? rows : 1, columnWidth);
	const label = (row: number): string => (row === chart.length - 1 ? '0%' : row === 0 ? percent(most) : '');
	return alignRows(
		chart.map((bars, row) => [label(row), `│${bars}`]),
		'r',
	);
}

/**
 * Clearer words for some kinds of mistake. The descriptions themselves are in the JSON, so they do not
 * change.
 */
const PLAINER: Partial<Record<MistakeKind, string>> = {
	'no-returner': 'Nobody fast was north to bring the torch back',
	'costly-guide': 'A walk back cost more time than it saved',
	'wrong-returner': 'The wrong person brought the torch back',
};

export function mistakeLines(mistakes: Statistics['mistakes']): string[] {
	return alignRows(
		mistakes.map(({kind, count, description}) => [counted(count, 'time'), PLAINER[kind] ?? description]),
		'r',
	);
}

/** Says which unfinished games cannot be continued. `paths` are their files. */
export function unreadableGamesNote(paths: readonly string[]): string[] {
	if (paths.length === 0) return [];
	const [its, files] = paths.length === 1 ? ['it is', 'Its file is'] : ['they are', 'Their files are'];
	return [
		`${counted(paths.length, 'unfinished game')} cannot be read, because ${its} damaged or from a newer version. ${files} kept, for you to mend or delete:`,
		...paths.map(printable),
	];
}

/** The text that the stats screen and the stats command both show. */
export function statisticsSections(statistics: Statistics, {chartRows, mostKinds}: Layout): Section[] {
	const {runs, optimalRuns, optimalShare, helpedRuns, stars, mostStars, streak, mistakes, skipped} =
		statistics;
	const unread = [
		skipped.damaged > 0 && counted(skipped.damaged, 'damaged line'),
		skipped.newer > 0 && `${counted(skipped.newer, 'run')} of a newer version`,
	].filter(Boolean);
	const caveat = unread.length > 0 ? [`Not counted: ${unread.join(', ')}.`] : [];
	if (runs === 0) return [{lines: ['No finished runs yet. The campaign is a good start.', ...caveat]}];

	const overview = [
		`${counted(runs, 'run')} finished · ${withCommas(optimalRuns)} optimal (${percent(100 * optimalShare)}) · ${withCommas(helpedRuns)} with help`,
		`${stars} of ${mostStars} stars · daily streak ${streak}, longest ${statistics.bestStreak}`,
	];
	return [
		{lines: [...overview, ...caveat]},
		{
			heading: chartRows > 0 ? 'Time lost in each run, oldest first (a dot is none)' : 'Time lost',
			lines: trend(statistics, chartRows),
		},
		{
			heading: `Commonest mistakes${runs > RECENT_RUNS ? `, last ${RECENT_RUNS} runs` : ''}`,
			lines: mistakes.length > 0 ? mistakeLines(mistakes.slice(0, mostKinds)) : ['None.'],
		},
	];
}
