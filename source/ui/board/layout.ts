import {widest} from '../../output/columns.js';
import {fromTicks, type Puzzle} from '../../puzzle/puzzle.js';
import {FRAME_ROWS} from '../components/frame.js';
import type {Shell} from '../shell.js';
import {noteOn, twistLines, weightText} from './twist-lines.js';

// Divides the window among the parts of the board: the picture, the list of people on each bank, the message
// and the moves. A "cell" is one person's entry in a list.

/** How a bank's list is laid out. People fill it column by column. */
export type Grid = {
	rows: number;
	columns: number;
	cellWidth: number;
	idWidth: number;
	timeWidth: number;
	/** Zero when there is no room for names. */
	nameWidth: number;
	/** Zero when the puzzle has no weights. */
	weightWidth: number;
	/** Whether a cell has room for margins and units. */
	isSpacious: boolean;
	/** Which notes fit after a person's numbers: none, only "child", or also their rivals, as in "not B,D". */
	notes: 'none' | 'children' | 'all';
};

export type BoardLayout = {sceneRows: number; panelWidth: number; grid: Grid; moveRows: number};

/** Rows kept for the message under the banks, so that the board does not jump as it changes. */
export const PLAY_MESSAGE_ROWS = 3;
export const QUIZ_MESSAGE_ROWS = 6;
export const LEAST_SCENE_ROWS = 4;

const PANEL_BORDERS = 2;
/** The columns in a cell for the cursor, the mark that shows who is picked, and three spaces. */
const CELL_EXTRAS = 5;
/**
 * The extra columns in a spacious cell. `time` is for two more spaces and " min". `weight` is for writing "
 * wt 60" in place of " w60".
 */
const SPACIOUS_EXTRAS = {time: 6, weight: 3};
const LEAST_LIST_ROWS = 3;
const SHORTEST_NAME = 4;
const ROOMY_SCENE_ROWS = 7;
export const MOST_SCENE_ROWS = 11;

function gridFor(puzzle: Puzzle, rows: number, width: number): Grid {
	const {people} = puzzle;
	const idWidth = people[people.length - 1].id.length;
	const timeWidth = widest(people.map((person) => String(fromTicks(puzzle, person.time))));
	const weightWidth = widest(people.map((person) => weightText(puzzle, person)));
	// A weight is written as " w60". That is two columns more than its digits, but only one is counted, because
	// the cell can do without its trailing space.
	const leastCellWidth = CELL_EXTRAS + idWidth + timeWidth + (weightWidth && weightWidth + 1);
	// Seeing everyone's numbers matters more than seeing their names.
	const columns = Math.max(1, Math.min(Math.ceil(people.length / rows), Math.floor(width / leastCellWidth)));
	const cellWidth = Math.floor(width / columns);
	const longestName = widest(people.map((person) => person.name));
	const shortestName = Math.min(SHORTEST_NAME, longestName);

	const tight = cellWidth - leastCellWidth - 1 - (weightWidth && 1);
	const spacious = tight - SPACIOUS_EXTRAS.time - (weightWidth && SPACIOUS_EXTRAS.weight);
	const isSpacious = columns === 1 && (!puzzle.twists || spacious >= shortestName);
	const room = isSpacious ? spacious : tight;
	const nameWidth = room >= shortestName ? Math.min(room, longestName) : 0;
	const hasRoomFor = (withRivals: boolean): boolean =>
		widest(people.map((person) => noteOn(puzzle, person, withRivals))) <= room - nameWidth;
	const notes = hasRoomFor(true) ? 'all' : hasRoomFor(false) ? 'children' : 'none';
	return {rows, columns, cellWidth, idWidth, timeWidth, nameWidth, weightWidth, isSpacious, notes};
}

/**
 * How many of the `free` rows the lists of people get. With twists the player has to check each person's
 * details, which is easiest in one column, so the lists may take all the rows and leave no picture.
 */
function listRows({people, twists}: Puzzle, free: number, isRoomy: boolean): number {
	const count = Math.max(people.length, LEAST_LIST_ROWS);
	if (!twists) {
		const besideScene = free - (isRoomy ? ROOMY_SCENE_ROWS : LEAST_SCENE_ROWS);
		// The picture gives up one row if that lets everyone fit in a single column.
		return count <= besideScene + 1 ? count : Math.max(LEAST_LIST_ROWS, besideScene);
	}
	const columns = Math.ceil(count / Math.max(free, 1));
	return Math.max(LEAST_LIST_ROWS, columns > 2 ? free : Math.ceil(count / columns));
}

/**
 * Shares out the rows. `keptRows` are always reserved for the message. If it needs more (`neededRows`), it
 * takes them from the picture first, and only then from the lists of people.
 */
export function layOutBoard(
	puzzle: Puzzle,
	{width, height, isRoomy}: Shell,
	keptRows = PLAY_MESSAGE_ROWS,
	neededRows = keptRows,
): BoardLayout {
	const moveRows = isRoomy ? 2 : 1;
	const torchAndTwistRows = (puzzle.limit === undefined ? 0 : 1) + twistLines(puzzle, [], width).length;
	const shared = height - FRAME_ROWS - torchAndTwistRows - moveRows - PANEL_BORDERS;
	const usual = listRows(puzzle, shared - keptRows, isRoomy);
	const available = shared - Math.max(keptRows, neededRows);
	const rows = usual <= available ? usual : Math.min(usual, listRows(puzzle, available, isRoomy));
	const panelWidth = Math.floor((width - 2) / 2);
	return {
		sceneRows: Math.min(available - rows, MOST_SCENE_ROWS),
		panelWidth,
		grid: gridFor(puzzle, rows, panelWidth - PANEL_BORDERS),
		moveRows,
	};
}
