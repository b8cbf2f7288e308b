import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {describeMove, duration, idsOf} from '../../puzzle/phrases.js';
import {fromTicks} from '../../puzzle/puzzle.js';
import type {Run} from '../../puzzle/run.js';
import {shorten} from '../../puzzle/text.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

export type MoveListProps = {
	run: Run;
	/** The index of the move to highlight. Without it, the list keeps the latest move in view. */
	current?: number;
	/** The time that each move lost, in ticks. Given only when the player has asked to see it. */
	losses?: readonly number[];
};

const LABEL = 'Moves ';
const GAP = '   ';
const LONGEST_GROUP = 15;

type ListedMove = {width: number; text: string};

function entries({run, current, losses}: MoveListProps): ListedMove[] {
	return run.steps.map((step, index) => {
		const ids = shorten(idsOf(step.group), LONGEST_GROUP);
		const time = duration(run.puzzle, step.time);
		const move = step.before.torch === 'south' ? `${ids} ${time}` : `${ids} back ${time}`;
		const lost = losses?.[index] ? `, lost ${fromTicks(run.puzzle, losses[index])}` : '';
		const number = `${index + 1}. `;
		const plain = `${number}${move}${lost}`;
		if (index === current) return {width: plain.length + 2, text: paint.chosen(`[${plain}]`)};
		return {width: plain.length, text: paint.faint(number) + move + paint.bad(lost)};
	});
}

/** The moves so far, on as many lines as there is room for. */
export function MoveList({rows, ...props}: MoveListProps & {rows: number}): ReactElement {
	const {width, settings} = useShell();
	const {run, current} = props;
	const last = run.steps.at(-1);
	if (settings.screenReader) {
		const spoken =
			last && `${describeMove(last.group, last.before.torch)}, ${duration(run.puzzle, last.time)}`;
		return <Text>{current === undefined && spoken ? `Move ${run.steps.length}: ${spoken}.` : ''}</Text>;
	}

	// When the moves do not all fit, the list must still show the move after the highlighted one, or the latest
	// if none is highlighted. Filling the lines backwards from that move finds the earliest move that can be
	// shown with it. The lines are then filled forwards from there.
	const all = entries(props);
	const room = width - LABEL.length - 2 * '… '.length;
	const fill = (indexes: number[]): number[][] => {
		const lines: number[][] = [[]];
		let used = -GAP.length;
		for (const index of indexes) {
			used += GAP.length + all[index].width;
			if (used > room) {
				lines.push([]);
				used = all[index].width;
			}
			lines[lines.length - 1].push(index);
		}
		return lines.slice(0, rows);
	};
	const indexes = all.map((_, index) => index);
	const focus = Math.min((current ?? all.length) + 1, all.length - 1);
	const backFromFocus = indexes.slice(0, focus + 1).reverse();
	const earliestThatFits = fill(backFromFocus).flat().at(-1) ?? 0;
	// If there is no room for both, the highlighted move matters more than the one after it.
	const first = Math.min(earliestThatFits, current ?? earliestThatFits);
	const lines = fill(indexes.slice(first));
	const hasMore = (lines.flat().at(-1) ?? -1) < all.length - 1;
	const text = lines.map((line) => line.map((index) => all[index].text).join(GAP)).join('\n');
	return (
		<Box height={rows}>
			<Text>{paint.faint(LABEL)}</Text>
			<Text>{last ? `${first > 0 ? '… ' : ''}${text}${hasMore ? ' …' : ''}` : paint.faint('none yet')}</Text>
		</Box>
	);
}
