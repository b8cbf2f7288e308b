import {Box, Text} from 'ink';
import {type ReactElement, useContext, useMemo, useState} from 'react';
import {clip, fit, widest} from '../../../output/columns.js';
import {describeMarks} from '../../../output/marks.js';
import {oldestFirst, type RunIndex} from '../../../progress/run-index.js';
import type {Result} from '../../../progress/run-log.js';
import {localDate} from '../../../puzzle/dates.js';
import {describePuzzle, duration, percent} from '../../../puzzle/phrases.js';
import {clockOf} from '../../../puzzle/run.js';
import {withCommas} from '../../../puzzle/text.js';
import {BACK, Frame, type Hint, QUIT} from '../../components/frame.js';
import {Notice} from '../../components/notice.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import {paint} from '../../paint.js';
import {RoomContext, useShell} from '../../shell.js';

const HINTS: Hint[] = [['↑↓', 'move'], ['←→', 'page'], ['enter', 'open'], BACK, QUIT];
const GAP = '  ';
const ABOUT = 'A percentage is how much slower you were than the optimum.';

/** The columns of a run's row. `gap` is how much slower than the optimum the run was, as a percentage. */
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
	return [
		`${game.title} · ${duration(game.puzzle, clockOf(run))} · at ${time}`,
		`Times: ${describePuzzle(game.puzzle)}`,
	];
}

type PageProps = {index: RunIndex; order: readonly number[]; place: number; onMove: (steps: number) => void};

/**
 * One page of the list. It does not use Menu, which needs all its choices in advance, because this way only
 * the rows in view have to be parsed from the log.
 */
function Page({index, order, place, onMove}: PageProps): ReactElement {
	const {store, width, settings} = useShell();
	const room = useContext(RoomContext);
	const rows = settings.screenReader ? 1 : room;
	useKeys((key) => {
		const byRow = {up: -1, k: -1, down: 1, j: 1, home: -order.length, end: order.length};
		onMove({...byRow, left: -rows, pageup: -rows, right: rows, pagedown: rows}[key] ?? 0);
	});

	const first = place - (place % rows);
	const page = order.slice(first, first + rows).flatMap((row) => {
		const result = store.runs.resultAt(index.offsets[row]);
		return result ? [cellsOf(result, index.gaps[row])] : [];
	});
	const [dateWidth, titleWidth, gapWidth, marksWidth] = [0, 1, 2, 3].map((column) =>
		widest(page.map((cells) => cells[column])),
	);
	const roomForTitle = width - dateWidth - gapWidth - marksWidth - 4 * GAP.length;
	const widths = [dateWidth, Math.min(titleWidth, roomForTitle), gapWidth, marksWidth];
	const draw = (cells: string[], row: number): string => {
		if (settings.screenReader) return cells.join(', ');
		const text = cells.map((cell, column) => fit(cell, widths[column])).join(GAP);
		return row === place % rows ? paint.chosen(`❯ ${text}`) : `  ${text}`;
	};
	return (
		<Box flexGrow={1}>
			<Text>{page.map(draw).join('\n')}</Text>
		</Box>
	);
}

/** Lists every finished run, newest first. Enter opens the result of one. */
export function HistoryScreen(): ReactElement {
	const {store, open, width} = useShell();
	const {index} = useWhenShown(() => store.runs.summary());
	const order = useMemo(() => oldestFirst(index).reverse(), [index]);
	const [place, setPlace] = useState(0);
	const result = order.length > 0 && store.runs.resultAt(index.offsets[order[place]]);
	useKeys({enter: result ? () => open({screen: 'result', result}) : undefined});
	if (!result) return <Notice title="History" text="No finished runs yet. The campaign is a good start." />;

	const status = `${withCommas(place + 1)} of ${withCommas(order.length)}`;
	const details = detailsOf(result).map((line) => paint.faint(clip(line, width)));
	const move = (steps: number): void => setPlace(Math.max(0, Math.min(place + steps, order.length - 1)));
	return (
		<Frame
			title="History"
			status={status}
			hints={HINTS}
			above={[paint.faint(ABOUT), '']}
			below={['', ...details]}
		>
			<Page index={index} order={order} place={place} onMove={move} />
		</Frame>
	);
}
