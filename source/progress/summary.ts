import type {MistakeKind} from '../coach/mistake-kinds.js';
import {reviewRun} from '../coach/review.js';
import {type DailyKind, kindOf} from '../levels/daily.js';
import {starsFor} from '../levels/stars.js';
import {localDate} from '../puzzle/dates.js';
import {RECENT_RUNS} from '../puzzle/limits.js';
import {percentOver} from '../puzzle/phrases.js';
import {clockOf, isComplete, type Run} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import type {LogLine} from './lines.js';
import {readRecord} from './record.js';
import {puzzleCode, type RunIndex} from './run-index.js';

type RecentRun = {
	/** The run's line in the log. */
	line: string;
	/** The moves that lost time, each with its index from 0. */
	mistakes: [move: number, kind: MistakeKind][];
};

/** All that the game derives from the log of finished runs. It is plain JSON, so that it can be cached. */
export type Summary = {
	/** The id of the level that was finished last. */
	lastLevel?: string;
	/** The most stars earned at each level, by the level's id. */
	stars: Record<string, number>;
	/** The dates that count towards a streak: those whose daily puzzle was played on the day, or before it. */
	streakDates: string[];
	/** The `puzzleCode` of each finished daily, by kind and date. This saves generating the puzzle again. */
	dailyCodes: Record<DailyKind, Record<string, number>>;
	/** The kind of daily puzzle that was finished last, and when. */
	lastDaily?: {kind: DailyKind; at: number};
	/** The largest capacity of any finished puzzle. */
	widestBridge: number;
	/** Every run, in the order of the log. */
	index: RunIndex;
	/** The last `RECENT_RUNS` runs in the log. */
	recent: RecentRun[];
	/** How many lines were left out because they are damaged, or were written by a newer release. */
	skipped: {damaged: number; newer: number};
};

export const EMPTY_SUMMARY: Summary = {
	stars: {},
	streakDates: [],
	dailyCodes: {plain: {}, twisted: {}},
	widestBridge: 2,
	index: {moments: [], puzzles: [], offsets: [], gaps: [], helped: []},
	recent: [],
	skipped: {damaged: 0, newer: 0},
};

/** Adds more lines of the log to a summary. */
export function extendSummary(summary: Summary, lines: readonly LogLine[]): Summary {
	if (lines.length === 0) return summary;
	const extended = structuredClone(summary);
	const {stars, streakDates, dailyCodes, index, skipped} = extended;
	const latest: {line: string; run: Run}[] = [];

	for (const {text: line, offset} of lines) {
		const played = readRecord(line);
		if (typeof played === 'string' || !isComplete(played.run) || played.run.steps.length === 0) {
			skipped[played === 'newer' ? 'newer' : 'damaged']++;
			continue;
		}
		const {game, run, helped, at} = played;
		const {origin} = game;
		const total = clockOf(run);
		const optimum = bestFinish(game.puzzle, game.start).cost;
		index.moments.push(at);
		index.puzzles.push(puzzleCode(game));
		index.offsets.push(offset);
		index.gaps.push(percentOver(total, optimum));
		index.helped.push(Number(helped));
		extended.widestBridge = Math.max(extended.widestBridge, game.puzzle.capacity);
		if (origin.kind === 'level') {
			stars[origin.id] = Math.max(stars[origin.id] ?? 0, starsFor(total, optimum, helped));
			extended.lastLevel = origin.id;
		}
		if (origin.kind === 'daily') {
			const kind = kindOf(game.puzzle);
			dailyCodes[kind][origin.date] = puzzleCode(game);
			if (at >= (extended.lastDaily?.at ?? 0)) extended.lastDaily = {kind, at};
			const isEarly = at > 0 && localDate(new Date(at)) <= origin.date;
			if (origin.onItsDay || isEarly) streakDates.push(origin.date);
		}
		latest.push({line, run});
		if (latest.length > RECENT_RUNS) latest.shift();
	}

	const reviewed = latest.map(
		({line, run}): RecentRun => ({
			line,
			mistakes: reviewRun(run).flatMap((diagnosis, move): RecentRun['mistakes'] =>
				diagnosis ? [[move, diagnosis.kind]] : [],
			),
		}),
	);
	return {...extended, recent: [...summary.recent, ...reviewed].slice(-RECENT_RUNS)};
}
