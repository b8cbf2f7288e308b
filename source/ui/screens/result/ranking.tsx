import {type ReactElement, useMemo} from 'react';
import {BUILT_IN} from '../../../heuristics/catalog.js';
import {totalOf} from '../../../heuristics/play-out.js';
import {builtInRuns, rank} from '../../../heuristics/ranking.js';
import {alignRows} from '../../../output/tables.js';
import {accessToResult} from '../../../progress/answers.js';
import {duration} from '../../../puzzle/phrases.js';
import {clockOf, isComplete} from '../../../puzzle/run.js';
import {Notice} from '../../components/notice.js';
import {wrapped} from '../../components/prose.js';
import {ScrollingPage} from '../../components/scrolling-page.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

const TITLE = 'Ranking';
const HIDDEN =
	'Which ones did well would give away the answer. The full list appears here once you solve the puzzle, or ask to see the answer.';
const INDENT = ' '.repeat(5);

/** Ranks the player's time among the heuristics' times. Until the answer is open, it gives only the rank. */
export function RankingScreen({result}: ScreenProps<'ranking'>): ReactElement {
	const {store, today, width} = useShell();
	const {game, run} = result;
	const others = useMemo(() => builtInRuns(game), [game]);
	const ahead = others.filter((other) => totalOf(other.run) < clockOf(run)).length;
	const summary = `Rank ${ahead + 1} of ${others.length + 1}. Of ${others.length} heuristics (rules of thumb for choosing moves), ${ahead || 'none'} did better than you on this puzzle.`;
	if (!accessToResult(store, result, today).isOpen)
		return <Notice title={TITLE} text={`${summary}\n\n${HIDDEN}`} />;

	const ranked = rank([{name: 'You', run}, ...others]);
	const cells = ranked.map((entry) =>
		isComplete(entry.run)
			? [`${entry.place}.`, entry.name, duration(run.puzzle, clockOf(entry.run))]
			: ['-', entry.name, 'stuck'],
	);
	const rows = alignRows(cells, 'rlr', ' ').flatMap((row, place) => {
		const description = BUILT_IN.find(({name}) => name === ranked[place].name)?.description;
		if (!description) return paint.chosen(`› ${row}`);
		return [
			`  ${row}`,
			...wrapped(`${description}.`, width - INDENT.length).map((line) => INDENT + paint.faint(line)),
		];
	});
	return <ScrollingPage title={TITLE} above={[summary, '']} rows={rows} />;
}
