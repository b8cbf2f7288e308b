import {Text} from 'ink';
import type {ReactElement} from 'react';
import {type NamedRun, rank} from '../../../heuristics/ranking.js';
import {clip, widest} from '../../../output/columns.js';
import {alignRows} from '../../../output/tables.js';
import {toMinutes} from '../../../puzzle/puzzle.js';
import {clockOf, isComplete, type Run} from '../../../puzzle/run.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

const STUCK = 'stuck';

type Props = {run: Run; heuristicRuns: readonly NamedRun[]; width: number};

/** The player's run among the heuristics'. */
export function Ranking({run, heuristicRuns, width}: Props): ReactElement {
	const {screenReader} = useShell().settings;
	const ranked = rank([{name: 'You', run}, ...heuristicRuns.filter((other) => isComplete(other.run))]);
	const cells = ranked.map((entry) => [
		`${entry.place}.`,
		entry.name,
		String(toMinutes(run.puzzle, clockOf(entry.run))),
	]);
	const stuck = heuristicRuns.filter((other) => !isComplete(other.run));
	if (stuck.length > 0) cells.push(['', stuck.length > 1 ? `${stuck.length} others` : stuck[0].name, STUCK]);
	const speak = (row: string[]): string => row.join(' ').trim() + (row[2] === STUCK ? '' : ' min');
	if (screenReader) return <Text>Ranking: {cells.map(speak).join('; ')}.</Text>;
	const nameWidth = width - widest(cells.map(([, , total]) => total)) - '  1.    '.length;
	const clipped = cells.map(([place, name, total]) => [place, clip(name, nameWidth), total]);
	const rows = alignRows(clipped, 'rlr').map((row, place) =>
		ranked[place]?.run === run ? paint.strong(`› ${row}`) : `  ${row}`,
	);
	return <Text>{rows.join('\n')}</Text>;
}
