import {widest} from '../../output/columns.js';
import {type Puzzle, toMinutes} from '../../puzzle/puzzle.js';
import {FRAME_ROWS} from '../components/frame.js';
import type {Shell} from '../shell.js';
import {noteOn, twistLines, weightOf} from './twist-lines.js';

/** How a bank's list is laid out. People fill it column by column. */
export type Grid = {
	rows: number;
	columns: number;
	cellWidth: number;
	idWidth: number;
	timeWidth: number;
	/** Zero when there is no room for names. */
	nameWidth: number;
	/** Zero without weights. */
	weightWidth: number;
	/** Whether a cell has room for margins and units. */
	isSpacious: boolean;
	/** What there is room to say after a person's numbers. */
	notes: 'none' | 'children' | 'all';
};

export type BoardLayout = {
	sceneRows: number;
	panelWidth: number;
	grid: Grid;
	moveRows: number;
};

/** Rows kept for the message under the banks, so that the board does not jump as it changes. */
export const PLAY_ROWS = 3;
export const QUIZ_ROWS = 6;
export const REVIEW_ROWS = 7;
export const LEAST_SCENE_ROWS = 4;

const PANEL_BORDERS = 2;
/** The cursor and the tick before an id, and the spaces between the parts of a cell. */
const CELL_EXTRAS = 5;
/** What a spacious cell adds: two margins and " min", and "  wt 60" for " w60". */
const SPACIOUS_EXTRAS = {time: 6, weight: 3};
const LEAST_LIST_ROWS = 3;
const SHORTEST_NAME = 4;
const ROOMY_SCENE_ROWS = 7;
const MOST_SCENE_ROWS = 11;

function gridFor(puzzle: Puzzle, rows: number, width: number): Grid {
	const {people} = puzzle;
	const idWidth = people[people.length - 1].id.length;
	const timeWidth = widest(people.map((person) => String(toMinutes(puzzle, person.time))));
	const weightWidth = widest(people.map((person) => weightOf(puzzle, person)));
	// A weight is a space, a letter and the number. The space after the cell is given up for it.
	const bare = CELL_EXTRAS + idWidth + timeWidth + (weightWidth && weightWidth + 1);
	// Seeing everyone's numbers matters more than seeing their names.
	const columns = Math.max(1, Math.min(Math.ceil(people.length / rows), Math.floor(width / bare)));
	const cellWidth = Math.floor(width / columns);
	const longestName = widest(people.map((person) => person.name));
	const shortestName = Math.min(SHORTEST_NAME, longestName);

	const tight = cellWidth - bare - 1 - (weightWidth && 1);
	const spacious = tight - SPACIOUS_EXTRAS.time - (weightWidth && SPACIOUS_EXTRAS.weight);
	const isSpacious = columns === 1 && (!puzzle.twists || spacious >= shortestName);
	const room = isSpacious ? spacious : tight;
	const nameWidth = room >= shortestName ? Math.min(room, longestName) : 0;
	const hasRoomFor = (withRivals: boolean): boolean =>
		widest(people.map((person) => noteOn(puzzle, person, withRivals))) <= room - nameWidth;
	const notes = hasRoomFor(true) ? 'all' : hasRoomFor(false) ? 'children' : 'none';
	return {rows, columns, cellWidth, idWidth, timeWidth, nameWidth, weightWidth, isSpacious, notes};
}

/** Twists are read person by person, so one column of them is worth a smaller picture, or none. */
function listRows({people, twists}: Puzzle, free: number, isRoomy: boolean): number {
	const count = Math.max(people.length, LEAST_LIST_ROWS);
	if (!twists) {
		const besideScene = free - (isRoomy ? ROOMY_SCENE_ROWS : LEAST_SCENE_ROWS);
		// The picture gives up a row to spare the lists a second column.
		return count <= besideScene + 1 ? count : Math.max(LEAST_LIST_ROWS, besideScene);
	}
	const columns = Math.ceil(count / Math.max(free, 1));
	return Math.max(LEAST_LIST_ROWS, columns > 2 ? free : Math.ceil(count / columns));
}

/**
 * Shares out the rows: the words and the lists get theirs first, and the picture takes what is left. A message that needs
 * more than the rows kept for it takes them from the picture, and only then from the lists.
 */
export function layOutBoard(
	puzzle: Puzzle,
	{width, height, isRoomy}: Shell,
	keptRows = PLAY_ROWS,
	neededRows = keptRows,
): BoardLayout {
	const moveRows = isRoomy ? 2 : 1;
	const gaugeRows = (puzzle.limit === undefined ? 0 : 1) + twistLines(puzzle, [], width).length;
	const shared = height - FRAME_ROWS - gaugeRows - moveRows - PANEL_BORDERS;
	const free = shared - Math.max(keptRows, neededRows);
	const usual = listRows(puzzle, shared - keptRows, isRoomy);
	const rows = usual <= free ? usual : listRows(puzzle, free, isRoomy);
	const panelWidth = Math.floor((width - 2) / 2);
	const grid = gridFor(puzzle, rows, panelWidth - PANEL_BORDERS);
	return {sceneRows: Math.min(free - rows, MOST_SCENE_ROWS), panelWidth, grid, moveRows};
}
