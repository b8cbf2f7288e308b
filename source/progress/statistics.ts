import {MISTAKE_KINDS, type MistakeKind} from '../coach/mistake-kinds.js';
import {LEVELS, levelGame} from '../levels/campaign.js';
import type {Level} from '../levels/chapters/level.js';
import {MOST_STARS} from '../levels/stars.js';
import {averaged} from '../output/charts.js';
import type {Statistics} from '../output/statistics.js';
import {streaksOf} from '../puzzle/dates.js';
import {isSolved} from './run-index.js';
import type {Summary} from './summary.js';

const CHART_POINTS = 48;

/** The stars earned on a level. Solving the same puzzle elsewhere, such as in free play, earns them all. */
export function starsOn({index, stars}: Summary, level: Level): number {
	const earned = stars[level.id] ?? 0;
	return earned < MOST_STARS && isSolved(index, levelGame(level)) ? MOST_STARS : earned;
}

export function tallyKinds(kinds: readonly MistakeKind[]): Statistics['mistakes'] {
	return [...new Set(kinds)]
		.map((kind) => ({
			kind,
			description: MISTAKE_KINDS[kind],
			count: kinds.filter((other) => other === kind).length,
		}))
		.sort((one, other) => other.count - one.count);
}

export function statisticsOf(summary: Summary, today: string): Statistics {
	const {index, streakDates, recent, skipped} = summary;
	const {gaps} = index;
	const roundedGaps = gaps.map((gap) => Number(gap.toPrecision(4)));
	const optimalRuns = gaps.filter((gap) => gap === 0).length;
	return {
		runs: gaps.length,
		optimalRuns,
		optimalShare: gaps.length > 0 ? optimalRuns / gaps.length : 0,
		helpedRuns: index.helped.filter(Boolean).length,
		stars: LEVELS.reduce((sum, level) => sum + starsOn(summary, level), 0),
		mostStars: LEVELS.length * MOST_STARS,
		...streaksOf(streakDates, today),
		gapPercents: averaged(roundedGaps, CHART_POINTS),
		mistakes: tallyKinds(recent.flatMap(({mistakes}) => mistakes.map(([, kind]) => kind))),
		skipped,
	};
}
