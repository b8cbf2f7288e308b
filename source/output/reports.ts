import {idList} from '../puzzle/phrases.js';
import {banksOf, opposite, type Position} from '../puzzle/position.js';
import {fromTicks, type Group, type Puzzle, slowestOf, type Person as Walker} from '../puzzle/puzzle.js';
import {describeTwists} from '../puzzle/twists.js';
import type {Solved} from '../solver/index.js';
import type {Move, Person, PuzzleRead, Solution} from '../types.js';

// Converts puzzles and solutions to the objects that --json prints and the library returns. Their times are
// in the puzzle's unit, and not in ticks.

const BATCH = 500;

function personReporter({ticksPerUnit}: Puzzle): (person: Walker) => Person {
	return ({id, name, time}) => ({id, name, time: time / ticksPerUnit});
}

/**
 * Returns a function that describes a move. Call it once for each move in order, because it keeps track of
 * the time elapsed and of where the torch is.
 */
export function moveReporter({ticksPerUnit}: Puzzle, start: Position): (group: Group) => Move {
	let to = start.torch;
	let elapsed = 0;
	return (group) => {
		const {time} = slowestOf(group);
		to = opposite(to);
		elapsed += time;
		return {people: idList(group), to, time: time / ticksPerUnit, elapsed: elapsed / ticksPerUnit};
	};
}

/** Says whether the torch lasts for a `total` in ticks. Arriving exactly at the limit is in time. */
export function limitReport(puzzle: Puzzle, total: number): Pick<Solution, 'limit' | 'withinLimit'> {
	const {limit} = puzzle;
	return limit === undefined ? {} : {limit: fromTicks(puzzle, limit), withinLimit: total <= limit};
}

function optionalParts(
	{people, unit, twists}: Puzzle,
	start: Position,
): Omit<PuzzleRead, 'capacity' | 'people'> {
	return {
		...(unit && {unit}),
		...(twists && {twists: describeTwists(twists)}),
		...(start.north !== 0n && {start: {north: idList(banksOf(people, start).north), torch: start.torch}}),
	};
}

export function puzzleReport(puzzle: Puzzle, start: Position): PuzzleRead {
	return {
		capacity: puzzle.capacity,
		people: puzzle.people.map(personReporter(puzzle)),
		...optionalParts(puzzle, start),
	};
}

export function solutionReport(puzzle: Puzzle, start: Position, {cost, moves, states}: Solved): Solution {
	return {
		...puzzleReport(puzzle, start),
		optimum: fromTicks(puzzle, cost),
		...limitReport(puzzle, cost),
		...(states !== undefined && {states}),
		plan: moves.map(moveReporter(puzzle, start)),
	};
}

/** Yields the JSON of a list in pieces, without the square brackets around it. */
function* batches<Item>(items: readonly Item[], report: (item: Item) => unknown): Generator<string> {
	for (let first = 0; first < items.length; first += BATCH) {
		const json = JSON.stringify(items.slice(first, first + BATCH).map(report));
		yield (first > 0 ? ',' : '') + json.slice(1, -1);
	}
}

/**
 * The JSON of `solutionReport`, yielded in pieces. For a huge puzzle this is faster than building the whole
 * report, because the garbage collector frees short-lived objects cheaply.
 */
export function* solutionJson(
	puzzle: Puzzle,
	start: Position,
	{cost, moves, states}: Solved,
): Generator<string> {
	yield `{"capacity":${puzzle.capacity},"people":[`;
	yield* batches(puzzle.people, personReporter(puzzle));
	const middle = {
		...optionalParts(puzzle, start),
		optimum: fromTicks(puzzle, cost),
		...limitReport(puzzle, cost),
		states,
	};
	const middleFields = JSON.stringify(middle).slice(1, -1);
	yield `],${middleFields},"plan":[`;
	yield* batches(moves, moveReporter(puzzle, start));
	yield ']}\n';
}
