import {maskOf, type Position} from '../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {everyone, membersOf, type Subset, SubsetDp, sizeOf} from '../solver/index.js';
import {LEVELS, levelGame} from './campaign.js';
import {createGame, type Game} from './game.js';

// The material of the lesson "Working backwards": the table of the example in Sniedovich's tutorial.

/** A round trip from a cell, and the cell that it leaves. The last crossing has neither a walk back nor a next cell. */
export type RoundTrip = {
	group: Group;
	time: number;
	walkBack?: {returner: Person; next: Cell};
	total: number;
};

/** Who is still south, with the torch; the least time to finish; and the trips worth trying. */
export type Cell = {south: Group; position: Position; value: number; trips: RoundTrip[]};

/** The cells come smallest first, so each needs only those before it. */
export type Worksheet = {game: Game; cells: Cell[]};

export const LESSON_LEVEL = 'slow-together';

function fillCells(puzzle: Puzzle): Cell[] {
	const all = everyone(puzzle);
	const dp = new SubsetDp(puzzle, all);
	const idsOf = (set: Subset): string =>
		membersOf(puzzle, set)
			.map(({id}) => id)
			.join('');
	// Nobody is ever left alone, since someone has just brought the torch back.
	const sets = Array.from({length: all + 1}, (_, set) => set)
		.filter((set) => sizeOf(set) > 1)
		.sort((one, other) => sizeOf(one) - sizeOf(other) || (idsOf(one) < idsOf(other) ? -1 : 1));

	const cells = new Map<Subset, Cell>();
	for (const set of sets) {
		const trips = dp.decisions(set).map(({group, returner, next, value}): RoundTrip => {
			const people = membersOf(puzzle, group);
			const leaves = cells.get(next);
			const walkBack = leaves && {returner: membersOf(puzzle, returner)[0], next: leaves};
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

/** The two puzzles whose answer the lesson gives away. Its own comes first. */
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

/** The cells that a best plan passes through, from this one to the finish. */
export function readBack(cell: Cell, chosen: (cell: Cell) => RoundTrip): Cell[] {
	const next = chosen(cell).walkBack?.next;
	return [cell, ...(next ? readBack(next, chosen) : [])];
}
