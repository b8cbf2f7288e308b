import {widest} from '../../output/columns.js';
import {type Puzzle, toMinutes} from '../../puzzle/puzzle.js';
import {FRAME_ROWS} from '../components/frame.js';
import type {Shell} from '../shell.js';

/** How a bank's list is laid out. People fill it column by column. */
export type Grid = {
	rows: number;
	columns: number;
	cellWidth: number;
	idWidth: number;
	timeWidth: number;
	/** Zero when there is no room for names. */
	nameWidth: number;
};

export type BoardLayout = {
	sceneRows: number;
	panelWidth: number;
	grid: Grid;
	moveRows: number;
};

/** Rows kept for the message under the banks, so that the board does not jump as it changes. */
export const PLAY_ROWS = 3;
export const COACH_ROWS = 4;
export const LEAST_SCENE_ROWS = 4;

const PANEL_BORDERS = 2;
/** The cursor and the tick before an id, and the spaces between the parts of a cell. */
const CELL_EXTRAS = 5;
const UNIT = ' min'.length;
const SHORTEST_NAME = 4;
const MOST_SCENE_ROWS = 11;

function gridFor(puzzle: Puzzle, rows: number, width: number): Grid {
	const {people} = puzzle;
	const idWidth = people[people.length - 1].id.length;
	const timeWidth = widest(people.map((person) => String(toMinutes(puzzle, person.time))));
	const bare = CELL_EXTRAS + idWidth + timeWidth;
	// Seeing everyone's time matters more than seeing their names.
	const columns = Math.max(1, Math.min(Math.ceil(people.length / rows), Math.floor(width / bare)));
	const cellWidth = Math.floor(width / columns);
	const longestName = widest(people.map((person) => person.name));
	const room = cellWidth - bare - 1 - (columns === 1 ? UNIT + 2 : 0);
	const nameWidth = room >= Math.min(SHORTEST_NAME, longestName) ? Math.min(room, longestName) : 0;
	return {rows, columns, cellWidth, idWidth, timeWidth, nameWidth};
}

/** Shares out the rows: the words and the lists get theirs first, and the picture takes what is left. */
export function layOutBoard(
	puzzle: Puzzle,
	{width, height, isRoomy}: Shell,
	messageRows = PLAY_ROWS,
): BoardLayout {
	const moveRows = isRoomy ? 2 : 1;
	const leastScene = isRoomy ? 7 : LEAST_SCENE_ROWS;
	const gaugeRows = puzzle.limit === undefined ? 0 : 1;
	const free = height - FRAME_ROWS - gaugeRows - messageRows - moveRows - PANEL_BORDERS;
	const rows = Math.min(Math.max(puzzle.people.length, 3), Math.max(3, free - leastScene));
	const panelWidth = Math.floor((width - 2) / 2);
	return {
		sceneRows: Math.min(free - rows, MOST_SCENE_ROWS),
		panelWidth,
		grid: gridFor(puzzle, rows, panelWidth - PANEL_BORDERS),
		moveRows,
	};
}
