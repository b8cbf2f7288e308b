import {percent} from '../../../puzzle/phrases.js';
import {withCommas} from '../../../puzzle/text.js';
import {LARGE_SET, VISIBLE_SET} from '../../../workshop/scoring.js';
import {approved, refused} from '../../board/messages.js';
import {paint} from '../../paint.js';
import type {Verdict} from './use-verdict.js';

/** A figure in percent, and how the last change moved it. `better` is the sign of a change for the better. */
function moved(now: number, before: number | null | undefined, better: 1 | -1): string {
	const figure = paint.strong(percent(now));
	if (typeof before !== 'number') return figure;
	if (before === now) return `${figure} ${paint.faint('(same)')}`;
	const colour = better * (now - before) > 0 ? paint.good : paint.bad;
	return `${figure} ${colour(`(${now > before ? 'up' : 'down'} ${percent(Math.abs(now - before)).slice(0, -1)})`)}`;
}

export function scoreLines({score, previous}: Verdict): string[] {
	const {optimalShare, meanGapPercent, stuckShare} = score;
	const gap = meanGapPercent === null ? 'none' : moved(meanGapPercent, previous?.meanGapPercent, -1);
	const scope = `On ${VISIBLE_SET.size} puzzles.`;
	const caveat = `Stuck on ${percent(100 * stuckShare)}, which the gap omits.`;
	return [
		`Optimal ${moved(100 * optimalShare, previous && 100 * previous.optimalShare, 1)}   Mean gap ${gap}`,
		stuckShare > 0
			? `${paint.faint(scope)} ${paint.bad(caveat)}`
			: paint.faint(`${scope} The first line that fits is played.`),
	];
}

export function largeSetLine({large}: Verdict): string | undefined {
	const many = withCommas(LARGE_SET.size);
	if (large === 'running') return `Unbeaten so far. Testing ${many} more puzzles…`;
	if (large === 'failed') return refused('A larger set of puzzles beats it. Press b to see one.');
	return large && approved(`Exact on ${many} more puzzles: tested, not proved.`);
}
