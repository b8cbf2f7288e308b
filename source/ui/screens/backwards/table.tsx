import {Text} from 'ink';
import type {ReactElement} from 'react';
import type {Cell, RoundTrip} from '../../../levels/backwards.js';
import {fit} from '../../../output/columns.js';
import {idsOf, namesOf} from '../../../puzzle/phrases.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';
import {initialsOf} from './script.js';

// Draws the table of the lesson "Working backwards". Each cell names the people who are still on the south
// bank, and gives the least time to get them all across.

type Props = {
	cells: readonly Cell[];
	/** How many cells are filled in. */
	known: number;
	chosen: (cell: Cell) => RoundTrip;
	/** The cell that the page is about. */
	current?: Cell;
	/** The cell for the people who would be left after the trip that the player is considering. */
	lookedUp?: Cell;
};

/**
 * Each column takes the cells with `size` people left, and shows `rows` of them, starting at index `from`.
 */
const COLUMNS = [
	{heading: 'Two south', size: 2, from: 0, rows: 3, width: 10},
	{heading: '', size: 2, from: 3, rows: 3, width: 10},
	{heading: 'Three south', size: 3, from: 0, rows: 4, width: 19},
	{heading: 'All four south', size: 4, from: 0, rows: 1, width: 19},
];

export function BackwardsTable({cells, known, chosen, current, lookedUp}: Props): ReactElement {
	const isKnown = (cell: Cell): boolean => cells.indexOf(cell) < known;
	if (useShell().settings.screenReader) {
		const spoken = cells
			.filter(isKnown)
			.map(({south, value}) => `Table: ${initialsOf(south)}, ${namesOf(south)}, ${value} min.`);
		return <Text>{spoken.join('\n')}</Text>;
	}

	const draw = (cell: Cell): string => {
		const value = (isKnown(cell) ? String(cell.value) : '?').padStart(2);
		const trip = isKnown(cell) && cell.trips.length > 1 ? ` send ${idsOf(chosen(cell).group)}` : '';
		const text = `${initialsOf(cell.south)} ${value}${trip}`;
		if (cell === current) return paint.chosen(`[${text}]`);
		if (cell === lookedUp) return paint.strong(`›${text}`);
		return ` ${isKnown(cell) ? text : paint.faint(text)}`;
	};
	const columns = COLUMNS.map(({heading, size, from, rows, width}) => {
		const own = cells.filter(({south}) => south.length === size).slice(from, from + rows);
		return {width, texts: [paint.faint(` ${heading}`), ...own.map(draw)]};
	});
	const height = Math.max(...columns.map(({texts}) => texts.length));
	const rows = Array.from({length: height}, (_, row) =>
		columns.map(({width, texts}) => fit(texts[row] ?? '', width)).join(''),
	);
	return <Text>{rows.join('\n')}</Text>;
}
