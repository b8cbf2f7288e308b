import {describePlace} from '../../../heuristics/ranking.js';
import {percent} from '../../../puzzle/phrases.js';
import {withCommas} from '../../../puzzle/text.js';
import {LARGE_SET, type Standing, standingOf, VISIBLE_SET} from '../../../workshop/scoring.js';
import {approved, refused} from '../../board/messages.js';
import {paint} from '../../paint.js';
import type {Verdict} from './use-verdict.js';

// The sentences in which the rule editor reports how a rule did on the test puzzles.

/**
 * Formats a percentage, the words that follow it, and its value before the last edit, as in "84.8% of 500 puzzles
 * (was 14.6%)". `better` is 1 if a higher value is an improvement, and -1 if a lower one is.
 */
function withChange(now: number, words: string, before: number | null | undefined, better: 1 | -1): string {
	const figure = `${paint.strong(percent(now))} ${words}`;
	if (typeof before !== 'number') return figure;
	if (before === now) return `${figure} ${paint.faint('(as before)')}`;
	const colour = better * (now - before) > 0 ? paint.good : paint.bad;
	return `${figure} ${colour(`(was ${percent(before)})`)}`;
}

/** Names at most two heuristics, to save room in a small window. */
function standingLine(standing: Standing): string {
	const {size, ahead, level} = standing;
	const [relation, [first, ...others]] = ahead.length > 0 ? ['behind', ahead] : ['with', level];
	const figure = ahead.length > 0 ? ` (best time on ${percent(100 * first.optimalShare)})` : '';
	const rest = others.length > 1 ? `${others.length} more` : others[0]?.name;
	const rivals = first
		? `${relation} ${first.name}${figure}${rest ? ` and ${rest}` : ''}`
		: 'ahead of them all';
	return `Among the built-in heuristics not made for twists, it is ${paint.strong(`${describePlace(standing)} of ${size}`)}, ${rivals}.`;
}

export function scoreLines({score, previous}: Verdict, capacity: number): string[] {
	const {optimalShare, meanGapPercent, stuckShare} = score;
	const optimal = withChange(
		100 * optimalShare,
		`of ${VISIBLE_SET.size} puzzles`,
		previous && 100 * previous.optimalShare,
		1,
	);
	const gap =
		meanGapPercent !== null &&
		withChange(meanGapPercent, 'slower than the best time', previous?.meanGapPercent, -1);
	const stuck = `It gets stuck on ${percent(100 * stuckShare)} of them${gap ? ', not counted in the average' : ''}.`;
	return [
		`Gets the best time on ${optimal}.`,
		gap && `On average, ${gap}.`,
		stuckShare > 0 && paint.bad(stuck),
		standingLine(standingOf(score, capacity)),
	].filter((line) => line !== false);
}

/**
 * Reports on the second, larger set of test puzzles. Only a rule that is optimal on the whole first set is
 * tested on it, so for any other rule this returns undefined.
 */
export function largeSetLine({large}: Verdict): string | undefined {
	const many = withCommas(LARGE_SET.size);
	if (large === 'running') return `Unbeaten so far. Testing ${many} more puzzles…`;
	if (large === 'failed') return refused('Further testing found a puzzle that beats it. Press b to see it.');
	return large && approved(`Unbeaten on ${many} more puzzles (a test, not a proof).`);
}
