import {maskOf, type Position} from '../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {everyone, membersOf, type Subset, SubsetDp, sizeOf} from '../solver/index.js';
import {LEVELS, levelGame} from './campaign.js';
import {createGame, type Game} from './game.js';

// Builds the table that the player fills in during the lesson "Working backwards". It follows the example in
// Sniedovich's tutorial, and has one "cell" for each set of people who could still be on the south bank.

/**
 * One choice in a cell: `group` crosses north in `time`, and then someone walks back, which leads to the cell
 * `next`. There is no `walkBack` if the group is everyone who was left. `total` is the least time to finish
 * if this choice is made.
 */
export type RoundTrip = {
	group: Group;
	time: number;
	walkBack?: {returner: Person; next: Cell};
	total: number;
};

/**
 * One entry in the table. `south` is the people on the south bank, who have the torch. `value` is the least
 * time to get them all across, and `trips` are the choices worth trying.
 */
export type Cell = {south: Group; position: Position; value: number; trips: RoundTrip[]};

/** The cells with the fewest people come first, so each can be worked out from those before it. */
export type Worksheet = {game: Game; cells: Cell[]};

export const LESSON_LEVEL = 'slow-together';

function fillCells(puzzle: Puzzle): Cell[] {
	const all = everyone(puzzle);
	const dp = new SubsetDp(puzzle, all);
	const idsOf = (set: Subset): string =>
		membersOf(puzzle, set)
			.map(({id}) => id)
			.join('');
	// Sets of one person are left out. They never arise, since whoever brings the torch back joins at least
	// one person who is still waiting.
	const sets = Array.from({length: all + 1}, (_, set) => set)
		.filter((set) => sizeOf(set) > 1)
		.sort((one, other) => sizeOf(one) - sizeOf(other) || (idsOf(one) < idsOf(other) ? -1 : 1));

	const cells = new Map<Subset, Cell>();
	for (const set of sets) {
		const trips = dp.decisions(set).map(({group, returner, next, value}): RoundTrip => {
			const people = membersOf(puzzle, group);
			const nextCell = cells.get(next);
			const walkBack = nextCell && {returner: membersOf(puzzle, returner)[0], next: nextCell};
			return {group: people, time: slowestOf(people).time, walkBack, total: value};
		});
		const position: Position = {north: maskOf(membersOf(puzzle, all ^ set)), torch: 'south'};
		cells.set(set, {south: membersOf(puzzle, set), position, value: dp.values[set], trips});
	}
	return [...cells.values()];
}

/** Level 3, which is solved by the same plan as the lesson's puzzle. */
export function lessonLevel(): Game {
	const [level] = LEVELS.filter(({id}) => id === LESSON_LEVEL);
	return levelGame(level);
}

/** The two puzzles whose answers the lesson gives away: first the one that it works through, then level 3. */
export function lessonGames(): Game[] {
	return [createGame('The textbook four', {times: [1, 2, 10, 11]}), lessonLevel()];
}

export function createWorksheet(): Worksheet {
	const [game] = lessonGames();
	return {game, cells: fillCells(game.puzzle)};
}

export function bestTrip({trips}: Cell): RoundTrip {
	return trips.reduce((best, trip) => (trip.total < best.total ? trip : best));
}

/** The cells visited from `cell` to the finish, when the trip that `chosen` picks is made in each. */
export function readBack(cell: Cell, chosen: (cell: Cell) => RoundTrip): Cell[] {
	const next = chosen(cell).walkBack?.next;
	return [cell, ...(next ? readBack(next, chosen) : [])];
}
