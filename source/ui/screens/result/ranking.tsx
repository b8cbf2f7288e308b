import {type ReactElement, useReducer} from 'react';
import {BUILT_IN} from '../../../heuristics/catalog.js';
import {whyStuck} from '../../../heuristics/play-out.js';
import {describePlace, rank} from '../../../heuristics/ranking.js';
import {alignRows} from '../../../output/tables.js';
import {accessToResult, hasSeenRanking} from '../../../progress/answers.js';
import {duration} from '../../../puzzle/phrases.js';
import {clockOf, isComplete} from '../../../puzzle/run.js';
import {counted} from '../../../puzzle/text.js';
import {rankingOn} from '../../answers.js';
import {Notice} from '../../components/notice.js';
import {wrapped} from '../../components/prose.js';
import {ScrollingPage} from '../../components/scrolling-page.js';
import {type Attempt, useAttempts, useField} from '../../hooks/use-field.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

const TITLE = 'Ranking';
const HIDDEN =
	'Which ones did well would give away the answer, so the list is hidden until you reach the optimum.';
const INDENT = ' '.repeat(5);

/** Ranks the player's time among the heuristics' times. If the list would be a spoiler, it gives only the place. */
export function RankingScreen({result}: ScreenProps<'ranking'>): ReactElement {
	const {store, today, width, askFor} = useShell();
	const {game} = result;
	const [, redraw] = useReducer((count) => count + 1, 0);
	const isShown = accessToResult(store, result, today).isOpen || hasSeenRanking(store, game, today);
	const {entrants, damaged} = useField(game);
	const player: Partial<Attempt> & {label: string} = {label: 'You', run: result.run};
	const ranked = rank([player, ...useAttempts(entrants, game)]);
	const yourRow = ranked.findIndex(({heuristic}) => !heuristic);
	const waiting = ranked.filter(({run, failure}) => !run && !failure).length;
	const ownRule =
		isShown &&
		ranked.find(({heuristic, run}) => heuristic && run && isComplete(run) && !BUILT_IN.includes(heuristic));
	const summary = [
		`You are ${describePlace(ranked[yourRow])} of ${ranked.length}.`,
		`Of ${ranked.length - 1} heuristics (rules of thumb for choosing moves), ${yourRow === ranked.length - 1 ? 'all' : yourRow || 'none'} did better than you on this puzzle.`,
		ownRule && `Your best rule is ${describePlace(ownRule)}.`,
		waiting > 0 && `Waiting for ${waiting} of them…`,
		damaged.length > 0 && `Left out: ${counted(damaged.length, 'damaged rule')}.`,
	]
		.filter(Boolean)
		.join(' ');
	const show = {
		label: 'Show the list anyway',
		hotkey: 's',
		choose: (key?: string) => askFor(rankingOn(game), key, redraw),
	};
	if (!isShown) return <Notice title={TITLE} text={`${summary}\n\n${HIDDEN}`} choices={[show]} />;

	const cells = ranked.map(({label, run, failure, ...place}) =>
		run && isComplete(run)
			? [describePlace(place), label, duration(run.puzzle, clockOf(run))]
			: ['-', label, run ? 'stuck' : failure ? 'failed' : 'running…'],
	);
	const blocks = alignRows(cells, 'rlr').map((row, place) => {
		const {run, heuristic} = ranked[place];
		const description =
			run && !isComplete(run)
				? `It never finishes: ${whyStuck(run)}`
				: BUILT_IN.find((builtIn) => builtIn === heuristic)?.description;
		const details = description ? wrapped(`${description}.`, width - INDENT.length) : [];
		return [
			place === yourRow ? paint.chosen(`› ${row}`) : `  ${row}`,
			...details.map((line) => INDENT + paint.faint(line)),
		];
	});
	const rowOf = (place: number): number => blocks.slice(0, Math.max(0, place)).flat().length;
	const opening = {row: rowOf(yourRow), from: rowOf(yourRow - 1)};
	return <ScrollingPage title={TITLE} above={[summary, '']} rows={blocks.flat()} opening={opening} />;
}
