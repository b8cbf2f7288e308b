import {MISTAKE_KINDS, type MistakeKind} from '../coach/mistake-kinds.js';
import {streakOf} from '../levels/calendar.js';
import {LEVELS} from '../levels/campaign.js';
import {MOST_STARS} from '../levels/stars.js';
import {averaged} from '../output/charts.js';
import type {Statistics} from '../output/statistics.js';
import type {Summary} from './summary.js';

const CHART_POINTS = 48;

export function starsOn(summary: Summary, level: string): number {
	return summary.stars.find(([id]) => id === level)?.[1] ?? 0;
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
	const {listings, helpedRuns, dailyDates, recent, skipped} = summary;
	const {gaps} = listings;
	const optimalRuns = gaps.filter((gap) => gap === 0).length;
	return {
		runs: gaps.length,
		optimalRuns,
		optimalShare: gaps.length > 0 ? optimalRuns / gaps.length : 0,
		helpedRuns,
		stars: LEVELS.reduce((sum, {id}) => sum + starsOn(summary, id), 0),
		mostStars: LEVELS.length * MOST_STARS,
		streak: streakOf([...dailyDates.plain, ...dailyDates.twisted], today),
		gapPercents: averaged(gaps, CHART_POINTS),
		mistakes: tallyKinds(recent.flatMap(({mistakes}) => mistakes.map(([, kind]) => kind))),
		skipped,
	};
}
