import type {MistakeKind} from '../coach/mistake-kinds.js';
import {reviewRun} from '../coach/review.js';
import type {DailyKind} from '../levels/daily.js';
import {starsFor} from '../levels/stars.js';
import {RECENT_RUNS} from '../puzzle/limits.js';
import {percentOver} from '../puzzle/phrases.js';
import {clockOf, isComplete, type Run, rewind} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import {readRecord} from './record.js';

type RecentRun = {line: string; mistakes: [move: number, kind: MistakeKind][]};

/** All that the game derives from the log. It is plain JSON, so that it can be cached. */
export type Summary = {
	/** For each run, oldest first: its gap in percent. Zero only for an optimal run. */
	gaps: number[];
	helpedRuns: number;
	stars: [level: string, stars: number][];
	/** The dates whose daily puzzle was played on the day. */
	dailyDates: Record<DailyKind, string[]>;
	recent: RecentRun[];
	skipped: {damaged: number; newer: number};
};

export const EMPTY_SUMMARY: Summary = {
	gaps: [],
	helpedRuns: 0,
	stars: [],
	dailyDates: {plain: [], twisted: []},
	recent: [],
	skipped: {damaged: 0, newer: 0},
};

/** Adds more lines of the log to a summary. */
export function extendSummary(summary: Summary, text: string): Summary {
	const lines = text
		.split('\n')
		.map((line) => line.trim())
		.filter(Boolean);
	if (lines.length === 0) return summary;
	const gaps = [...summary.gaps];
	const stars = new Map(summary.stars);
	const dailyDates = {plain: new Set(summary.dailyDates.plain), twisted: new Set(summary.dailyDates.twisted)};
	const skipped = {...summary.skipped};
	let {helpedRuns} = summary;
	const latest: {line: string; run: Run}[] = [];

	for (const line of lines) {
		const attempt = readRecord(line);
		if (typeof attempt === 'string' || !isComplete(attempt.run) || attempt.run.steps.length === 0) {
			skipped[attempt === 'newer' ? 'newer' : 'damaged']++;
			continue;
		}
		const {game, run, helped} = attempt;
		const {origin} = game;
		const total = clockOf(run);
		const optimum = bestFinish(game.puzzle, game.start).cost;
		gaps.push(Number(percentOver(total, optimum).toPrecision(4)));
		if (helped) helpedRuns++;
		if (origin.kind === 'level')
			stars.set(origin.id, Math.max(stars.get(origin.id) ?? 0, starsFor(total, optimum, helped)));
		if (origin.kind === 'daily' && origin.onItsDay)
			dailyDates[game.puzzle.twists ? 'twisted' : 'plain'].add(origin.date);
		if (latest.push({line, run}) > RECENT_RUNS) latest.shift();
	}

	const reviewed = latest.map(
		({line, run}): RecentRun => ({
			line,
			mistakes: reviewRun(run).flatMap((diagnosis, move): RecentRun['mistakes'] =>
				diagnosis ? [[move, diagnosis.kind]] : [],
			),
		}),
	);
	const recent = [...summary.recent, ...reviewed].slice(-RECENT_RUNS);
	return {
		gaps,
		helpedRuns,
		stars: [...stars],
		dailyDates: {plain: [...dailyDates.plain], twisted: [...dailyDates.twisted]},
		recent,
		skipped,
	};
}

/** Each recent mistake, with its run as it stood just before. */
export function pastMistakes({recent}: Summary): {run: Run; kind: MistakeKind}[] {
	return recent.flatMap(({line, mistakes}) => {
		const attempt = readRecord(line);
		return typeof attempt === 'string'
			? []
			: mistakes.map(([move, kind]) => ({run: rewind(attempt.run, move), kind}));
	});
}
