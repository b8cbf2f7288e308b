import type {Entry} from '../heuristics/ranking.js';
import type {Standing, TrialPlan} from '../heuristics/trials.js';
import {describeGap, minutes, percent} from '../puzzle/phrases.js';
import {createPuzzle, toMinutes} from '../puzzle/puzzle.js';
import {clockOf} from '../puzzle/run.js';
import {counted} from '../puzzle/text.js';
import {gapBar} from './charts.js';
import {playCommand} from './share.js';
import {alignRows, printPuzzle} from './tables.js';

const BAR_CELLS = 36;

export function printComparison(entries: readonly Entry[], optimum: number): string {
	const {puzzle, start} = entries[0].run;
	const longest = Math.max(...entries.map(({run}) => clockOf(run)));
	const rows = entries.map(({name, run}) => {
		const total = clockOf(run);
		const gap = total === optimum ? 'no gap' : describeGap(puzzle, total, optimum);
		return [name, gapBar(total, optimum, longest, BAR_CELLS).join(''), String(toMinutes(puzzle, total)), gap];
	});
	return [
		printPuzzle(puzzle, start),
		`Optimum ${minutes(puzzle, optimum)}`,
		alignRows(rows, 'llr').join('\n'),
	].join('\n\n');
}

/** A share short of everything never shows as 100%. */
function share(value: number): string {
	return value < 1 && value > 0.9994 ? '>99.9%' : percent(100 * value);
}

export function printStandings(
	{trials, people, capacity, seed}: TrialPlan,
	standings: readonly Standing[],
): string {
	const overall = standings.map(({name, optimalShare, meanGapPercent, worstGapPercent}) => [
		name,
		share(optimalShare),
		percent(meanGapPercent),
		percent(worstGapPercent),
	]);
	const spreads = Object.keys(standings[0].optimalShareBySpread);
	const bySpread = standings.map(({name, optimalShareBySpread}) => [
		name,
		...Object.values(optimalShareBySpread).map(share),
	]);
	const counterexamples = standings.map(({name, counterexample: found}) =>
		found
			? `  ${name} takes ${found.total} where ${found.optimum} is possible:\n    ${playCommand(createPuzzle(found))}`
			: `  ${name}: none found in ${trials} trial${trials === 1 ? '' : 's'}`,
	);
	return [
		`${counted(trials, 'trial')} of ${counted(people, 'person', 'people')}, capacity ${capacity}, seed ${seed}`,
		alignRows([['Heuristic', 'Met the optimum', 'Mean gap', 'Worst gap'], ...overall], 'lrrr').join('\n'),
		alignRows([['Met it, by spread', ...spreads], ...bySpread], 'l'.padEnd(spreads.length + 1, 'r')).join(
			'\n',
		),
		`Counterexamples\n${counterexamples.join('\n')}`,
	].join('\n\n');
}
