import {Text} from 'ink';
import type {ReactElement} from 'react';
import {type NamedRun, rank} from '../../../heuristics/ranking.js';
import {clip, widest} from '../../../output/columns.js';
import {alignRows} from '../../../output/tables.js';
import {minutes} from '../../../puzzle/phrases.js';
import {clockOf, isComplete, type Run} from '../../../puzzle/run.js';
import {lines} from '../../board/messages.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

const STUCK = 'stuck';
const HEADING = 'Heuristics (rules of thumb):';
const ABOUT_NAMES = 'The Lab explains each one.';

type Props = {run: Run; heuristicRuns: readonly NamedRun[]; width: number};

/** A table that ranks the player's time among the times of the heuristics on the same puzzle. */
export function Ranking({run, heuristicRuns, width}: Props): ReactElement {
	const {settings, isRoomy} = useShell();
	const ranked = rank([{name: 'You', run}, ...heuristicRuns.filter((other) => isComplete(other.run))]);
	const cells = ranked.map((entry) => [
		`${entry.place}.`,
		entry.name,
		minutes(run.puzzle, clockOf(entry.run)),
	]);
	const stuck = heuristicRuns.filter((other) => !isComplete(other.run));
	if (stuck.length > 0) cells.push(['', stuck.length > 1 ? `${stuck.length} others` : stuck[0].name, STUCK]);
	const spoken = cells.map((row) => row.join(' ').trim()).join('; ');
	if (settings.screenReader) return <Text>Ranking, against heuristics (rules of thumb): {spoken}.</Text>;
	const nameWidth = width - widest(cells.map(([, , total]) => total)) - '  1.    '.length;
	const clipped = cells.map(([place, name, total]) => [place, clip(name, nameWidth), total]);
	const rows = alignRows(clipped, 'rlr').map((row, place) =>
		ranked[place]?.run === run ? paint.strong(`› ${row}`) : `  ${row}`,
	);
	// If there are too many rows, the slowest heuristics are left out. The player's row is always shown.
	const own = ranked.findIndex((entry) => entry.run === run);
	const others = [...rows.keys()].filter((place) => place !== own).slice(0, isRoomy ? 8 : 5);
	const shown = rows.filter((_, place) => place === own || others.includes(place));
	return <Text>{lines(paint.faint(HEADING), ...shown, isRoomy && paint.faint(ABOUT_NAMES))}</Text>;
}
