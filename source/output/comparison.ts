import type {Counterexample} from '../heuristics/counterexample.js';
import {whyStuck} from '../heuristics/play-out.js';
import {describePlace, type NamedRun, rank, rankTrials} from '../heuristics/ranking.js';
import type {TrialPlan, TrialScore} from '../heuristics/trials.js';
import {describeGap, duration, percent} from '../puzzle/phrases.js';
import {createPuzzle, fromTicks} from '../puzzle/puzzle.js';
import {clockOf, isComplete, movesOf} from '../puzzle/run.js';
import {SPREAD_MEANINGS, type Spread} from '../puzzle/spreads.js';
import {counted} from '../puzzle/text.js';
import {gapBar} from './charts.js';
import {widest} from './columns.js';
import {moveReporter, puzzleReport} from './reports.js';
import {playCommand} from './share.js';
import {alignRows, formatPlan, formatPuzzle} from './tables.js';

// The output of the compare command, which tests heuristics on one puzzle or on many random ones ("trials").

const BAR_CELLS = {fewest: 5, most: 26};
const MOST_MOVES_SHOWN = 40;
const ABOUT_GAPS = `A trial is one random puzzle, and the optimum is its least possible time.
A gap is the heuristic's extra time, as a percentage of the optimum.
The places go by the mean gap.`;
const ABOUT_NAMES = 'To see what each built-in one does, run compare --help.';
const ABOUT_SPREADS = 'How often each met the optimum, for each kind of random puzzle';

/** What `compare --json` prints for one puzzle. */
export function comparisonReport(entries: readonly NamedRun[], optimum: number): object {
	const {puzzle, start} = entries[0].run;
	const heuristics = entries.map(({name, run}) => {
		const stuck = !isComplete(run);
		return {
			name,
			total: stuck ? null : fromTicks(puzzle, clockOf(run)),
			gap: stuck ? null : fromTicks(puzzle, clockOf(run) - optimum),
			...((puzzle.twists || stuck) && {stuck}),
			plan: movesOf(run).map(moveReporter(puzzle, start)),
		};
	});
	return {...puzzleReport(puzzle, start), optimum: fromTicks(puzzle, optimum), heuristics};
}

export function describeDefeat(name: string, {total}: Counterexample): string {
	return total === null ? `${name} gets stuck` : `${name} takes ${total}`;
}

function planLine({name, run}: NamedRun): string[] {
	const moves = movesOf(run);
	const hidden = moves.length - MOST_MOVES_SHOWN;
	const more = hidden > 0 ? `\n    and ${counted(hidden, 'more move')}, which --json lists` : '';
	return [`  ${name}`, (formatPlan(moves.slice(0, MOST_MOVES_SHOWN)) || 'no moves') + more];
}

export function formatComparison(
	entries: readonly NamedRun[],
	optimum: number,
	showsPlans: boolean,
	width: number,
): string {
	const {puzzle, start} = entries[0].run;
	const longest = Math.max(optimum, ...entries.map(({run}) => (isComplete(run) ? clockOf(run) : 0)));
	const ranked = rank(entries);
	const rowsWith = (cells: number): string[] =>
		alignRows(
			ranked.map(({name, run, ...place}) => {
				if (!isComplete(run)) return ['-', name, `stuck: ${whyStuck(run)}`];
				const total = clockOf(run);
				const gap = total === optimum ? 'optimal' : describeGap(puzzle, total, optimum);
				return [
					describePlace(place),
					name,
					gapBar(total, optimum, longest, cells).join(''),
					String(fromTicks(puzzle, total)),
					gap,
				];
			}),
			'rllr',
		);
	const excess = Math.max(0, widest(rowsWith(BAR_CELLS.most)) - width);
	return [
		formatPuzzle(puzzle, start),
		`Optimum ${duration(puzzle, optimum)}`,
		rowsWith(Math.max(BAR_CELLS.fewest, BAR_CELLS.most - excess)).join('\n'),
		...(showsPlans ? [['Their moves:', ...alignRows(ranked.map(planLine), 'l')].join('\n')] : []),
		ABOUT_NAMES,
	].join('\n\n');
}

/** Formats a fraction as a percentage. One that is just under 1 is never rounded up to 100%. */
function share(value: number): string {
	return value < 1 && value > 0.9994 ? '>99.9%' : percent(100 * value);
}

export function formatTrialScores(
	{trials, people, capacity, seed, twisted}: TrialPlan,
	unranked: readonly TrialScore[],
): string {
	const scores = rankTrials(unranked);
	const overall = scores.map(
		({name, optimalShare, stuckShare, meanGapPercent, worstGapPercent, ...place}) => [
			describePlace(place),
			name,
			share(optimalShare),
			...[meanGapPercent, worstGapPercent].map((gap) => (gap === null ? '-' : percent(gap))),
			stuckShare === undefined ? '' : share(stuckShare),
		],
	);
	const spreads = Object.keys(scores[0].optimalShareBySpread) as Spread[];
	const bySpread = scores.map(({name, optimalShareBySpread}) => [
		name,
		...Object.values(optimalShareBySpread).map(share),
	]);
	const hasStuckColumn = scores.some(({stuckShare}) => stuckShare !== undefined);
	const counterexamples = scores.flatMap(({name, counterexample, stuckOn}) => {
		if (!counterexample) return `  ${name}: none found in ${trials} trial${trials === 1 ? '' : 's'}`;
		return [...new Set([counterexample, stuckOn ?? counterexample])].map(
			(found) =>
				`  ${describeDefeat(name, found)} where ${found.optimum} is possible:\n    ${playCommand(createPuzzle(found))}`,
		);
	});
	return [
		`${counted(trials, twisted ? 'twisted trial' : 'trial')} of ${counted(people, 'person', 'people')}, capacity ${capacity}, seed ${seed}`,
		alignRows(
			[
				['Place', 'Heuristic', 'Met optimum', 'Mean gap', 'Worst gap', hasStuckColumn ? 'Stuck' : ''],
				...overall,
			],
			'rlrrrr',
		).join('\n') +
			`\n${ABOUT_NAMES}\n${ABOUT_GAPS}` +
			(hasStuckColumn
				? '\nThose that got stuck come last. Their gaps leave out the trials in which they did.'
				: ''),
		[
			ABOUT_SPREADS,
			...alignRows([['Heuristic', ...spreads], ...bySpread], 'l'.padEnd(spreads.length + 1, 'r')),
			...spreads.map((spread) => `  ${spread}: ${SPREAD_MEANINGS[spread]}`),
		].join('\n'),
		`Counterexamples: small puzzles on which a heuristic misses the optimum\n${counterexamples.join('\n')}`,
	].join('\n\n');
}
