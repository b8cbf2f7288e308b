import {Box, Text} from 'ink';
import {type ReactElement, useState} from 'react';
import {clip, fit, widest} from '../../../output/columns.js';
import {describeMarks} from '../../../output/marks.js';
import {oldestFirst} from '../../../progress/run-index.js';
import type {Result} from '../../../progress/run-log.js';
import {localDate} from '../../../puzzle/dates.js';
import {describePuzzle, minutes, percent} from '../../../puzzle/phrases.js';
import {clockOf} from '../../../puzzle/run.js';
import {withCommas} from '../../../puzzle/text.js';
import {BACK, FRAME_ROWS, Frame, type Hint, QUIT} from '../../components/frame.js';
import {Notice} from '../../components/notice.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

const HINTS: Hint[] = [['↑↓', 'move'], ['←→', 'page'], ['enter', 'open'], BACK, QUIT];
/** A gap above the list, and a gap and two lines below. */
const OTHER_ROWS = 4;
const GAP = '  ';

function cellsOf(result: Result, gap: number): string[] {
	return [
		localDate(new Date(result.at)),
		result.game.title,
		gap === 0 ? 'Optimal' : `+${percent(gap)}`,
		describeMarks(result),
	];
}

function detailsOf({game, run, at}: Result): string[] {
	const time = new Date(at).toTimeString().slice(0, 'hh:mm'.length);
	return [`${game.title} · ${minutes(game.puzzle, clockOf(run))} · at ${time}`, describePuzzle(game.puzzle)];
}

/** Every finished run. Only the rows in view are read from the log, which a list of choices could not do. */
export function HistoryScreen(): ReactElement {
	const {store, open, width, height, settings} = useShell();
	const {index, order} = useWhenShown(() => {
		const {index} = store.runs.summary();
		return {index, order: oldestFirst(index).reverse()};
	});
	const [place, setPlace] = useState(0);
	const rows = settings.screenReader ? 1 : height - FRAME_ROWS - OTHER_ROWS;
	const first = place - (place % rows);
	const page = order.slice(first, first + rows).flatMap((run) => {
		const result = store.runs.resultAt(index.offsets[run]);
		return result ? {result, cells: cellsOf(result, index.gaps[run])} : [];
	});
	const chosen = page.at(place - first);

	useKeys((key) => {
		if (key === 'enter' && chosen) return open({screen: 'result', result: chosen.result});
		const steps: Record<string, number> = {
			...{up: -1, k: -1, down: 1, j: 1},
			...{left: -rows, pageup: -rows, right: rows, pagedown: rows},
			...{home: -order.length, end: order.length},
		};
		setPlace(Math.max(0, Math.min(place + (steps[key] ?? 0), order.length - 1)));
	});
	if (!chosen) return <Notice title="History" text="No finished runs yet. The campaign is a good start." />;

	const [dates, titles, gaps, marks] = chosen.cells.map((_, column) =>
		widest(page.map(({cells}) => cells[column])),
	);
	const widths = [dates, Math.min(titles, width - dates - gaps - marks - 4 * GAP.length), gaps, marks];
	const draw = ({cells}: typeof chosen): string => {
		if (settings.screenReader) return cells.join(', ');
		const row = cells.map((cell, column) => fit(cell, widths[column])).join(GAP);
		return cells === chosen.cells ? paint.chosen(`❯ ${row}`) : `  ${row}`;
	};
	return (
		<Frame title="History" status={`${withCommas(place + 1)} of ${withCommas(order.length)}`} hints={HINTS}>
			<Box marginY={1} flexGrow={1}>
				<Text>{page.map(draw).join('\n')}</Text>
			</Box>
			<Text>
				{detailsOf(chosen.result)
					.map((line) => paint.faint(clip(line, width)))
					.join('\n')}
			</Text>
		</Frame>
	);
}
