import {type ReactElement, useMemo, useState} from 'react';
import {whyStuck} from '../../../heuristics/play-out.js';
import {describePlace, rank} from '../../../heuristics/ranking.js';
import type {Game} from '../../../levels/game.js';
import {gapBar} from '../../../output/charts.js';
import {clip, fit, widest} from '../../../output/columns.js';
import {describeGap, describePuzzle, duration} from '../../../puzzle/phrases.js';
import {fromTicks} from '../../../puzzle/puzzle.js';
import {clockOf, isComplete} from '../../../puzzle/run.js';
import {listed} from '../../../puzzle/text.js';
import {bestFinish} from '../../../solver/index.js';
import {refused} from '../../board/messages.js';
import {BACK, Frame, type Hint, SPARE_QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {wrapped} from '../../components/prose.js';
import {type Field, useAttempts, useField} from '../../hooks/use-field.js';
import {useKeys} from '../../hooks/use-keys.js';
import {paint} from '../../paint.js';
import type {Choice} from '../../routes.js';
import {useShell} from '../../shell.js';
import {useGeneralScore} from './use-general-score.js';

const HINTS: Hint[] = [
	['↑↓', 'move', 'spare'],
	['enter', 'watch'],
	['b', 'beat it'],
	['p', 'play'],
	['x', 'explore'],
	BACK,
	['w', 'workshop', 'spare'],
	SPARE_QUIT,
];
const LEGEND = '█ least time possible   ░ time lost   ✓ no time lost';
const ADVICE = 'Press b for a puzzle where you can beat this heuristic.';

/** The Lab compares heuristics on one puzzle. The chart starts afresh if the saved rules have changed. */
export function LabScreen({game}: {game: Game}): ReactElement {
	const field = useField(game);
	const key = field.entrants.map(({heuristic}) => heuristic.name + heuristic.description).join();
	return <Chart key={key} game={game} {...field} />;
}

/** The heuristics' times as a bar chart, best first, whose rows are also the menu for watching one play. */
function Chart({game, entrants, damaged}: Field & {game: Game}): ReactElement {
	const {open, width, isRoomy, settings, named} = useShell();
	const {puzzle, start} = game;
	const optimum = useMemo(() => bestFinish(puzzle, start).cost, [puzzle, start]);
	const rows = rank(useAttempts(entrants, game));
	// Rows move while slow heuristics finish, so the cursor keeps to a heuristic and not to a row.
	const [heuristic, setHeuristic] = useState(named[0] ?? rows[0].heuristic);
	const highlighted = rows.findIndex((row) => row.heuristic === heuristic);
	const {run, failure} = rows[highlighted];
	const generalScore = useGeneralScore(run && heuristic, puzzle);
	useKeys({
		b: () => open({screen: 'beat', heuristic, puzzle}),
		w: () => open({screen: 'workshop'}),
		p: () => open({screen: 'chosen-game', game}),
		x: (key) => open({screen: 'explorer', run: {puzzle, start, steps: []}}, key),
	});

	const totals = rows.map(({run}) => (run && isComplete(run) ? clockOf(run) : optimum));
	const places = rows.map((row) => (row.run && isComplete(row.run) ? describePlace(row) : ''));
	const scores = totals.map(
		(total) => `${fromTicks(puzzle, total)} ${total > optimum ? describeGap(puzzle, total, optimum) : '✓'}`,
	);
	const placeWidth = widest(places);
	const barWidth = Math.max(
		2,
		width - widest(rows.map(({label}) => label)) - placeWidth - widest(scores) - 6,
	);
	const choices = rows.map(({label, run, failure}, row): Choice => {
		if (!run) return {label, detail: failure ? '✗ failed' : 'running…', choose() {}};
		const choose = (): void => open({screen: 'review', title: `Lab: ${label}`, run, autoplay: true});
		if (!isComplete(run)) return {label, figure: `stuck: ${whyStuck(run)}`, choose};
		if (settings.screenReader) return {label, figure: `${places[row]}, ${scores[row]}`, choose};
		const [solid, shaded] = gapBar(totals[row], optimum, Math.max(...totals), barWidth);
		const figure = `${fit(places[row], placeWidth)} ${paint.good(solid)}${paint.bad(shaded)} ${scores[row]}`;
		return {label, figure, choose};
	});

	const description = wrapped(heuristic.description.replace(/\.?$/, '.'), width).slice(0, isRoomy ? 8 : 3);
	const advice = isRoomy ? [paint.faint(ADVICE)] : [];
	const legend = settings.screenReader ? '' : paint.faint(LEGEND);
	const note = damaged.length > 0 && `Damaged, so left out: ${listed(damaged)}. Press w to see why.`;
	return (
		<Frame
			title={`Lab: ${game.title}`}
			status={`Optimum ${paint.strong(duration(puzzle, optimum))}`}
			hints={HINTS}
			topic="lab"
			above={[
				paint.faint(clip(`Times: ${describePuzzle(puzzle)}`, width)),
				note ? clip(refused(note), width) : '',
			]}
			below={
				failure ? ['', refused(failure)] : ['', ...description, paint.accent(generalScore), ...advice, legend]
			}
		>
			<Menu
				choices={choices}
				initial={highlighted}
				onHighlight={(row) => setHeuristic(rows[row].heuristic)}
			/>
		</Frame>
	);
}
