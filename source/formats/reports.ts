import type {Ruling} from '../coach/referee.js';
import {banksOf, opposite, type Position} from '../puzzle/position.js';
import {
	type Group,
	inGivenOrder,
	type Puzzle,
	slowestOf,
	toMinutes,
	type Person as Walker,
} from '../puzzle/puzzle.js';
import {clockOf, isComplete, movesOf} from '../puzzle/run.js';
import type {Solved} from '../solver/methods.js';
import type {Move, Person, PuzzleRead, Score, Solution} from '../types.js';

// The public shapes: what --json prints and the library returns.

export function idList(group: Group): string[] {
	// A large plan is nearly all singles and pairs, which are not worth a sort.
	if (group.length === 1) return [group[0].id];
	if (group.length === 2)
		return group[0].index < group[1].index ? [group[0].id, group[1].id] : [group[1].id, group[0].id];
	return inGivenOrder(group).map((person) => person.id);
}

export function personReport(puzzle: Puzzle, {id, name, time}: Walker): Person {
	return {id, name, time: toMinutes(puzzle, time)};
}

export function puzzleReport(puzzle: Puzzle, start: Position): PuzzleRead {
	const read = {
		capacity: puzzle.capacity,
		people: puzzle.people.map((person) => personReport(puzzle, person)),
	};
	if (start.north === 0n) return read;
	return {...read, start: {north: idList(banksOf(puzzle.people, start).north), torch: start.torch}};
}

function moveReports(puzzle: Puzzle, start: Position, moves: readonly Group[]): Move[] {
	let to = start.torch;
	let elapsed = 0;
	return moves.map((group) => {
		const {time} = slowestOf(group);
		to = opposite(to);
		elapsed += time;
		return {people: idList(group), to, time: toMinutes(puzzle, time), elapsed: toMinutes(puzzle, elapsed)};
	});
}

export function solutionReport(puzzle: Puzzle, start: Position, {cost, moves, states}: Solved): Solution {
	return {
		...puzzleReport(puzzle, start),
		optimum: toMinutes(puzzle, cost),
		plan: moveReports(puzzle, start, moves),
		...(states !== undefined && {states}),
	};
}

export function scoreReport({run, optimum, gap, verdicts}: Ruling): Score {
	const {puzzle, start} = run;
	return {
		...puzzleReport(puzzle, start),
		finished: isComplete(run),
		total: toMinutes(puzzle, clockOf(run)),
		optimum: toMinutes(puzzle, optimum),
		gap: toMinutes(puzzle, gap),
		moves: moveReports(puzzle, start, movesOf(run)).map((move, index) => {
			const verdict = verdicts?.[index];
			return verdict ? {...move, lost: toMinutes(puzzle, verdict.lost), best: idList(verdict.best)} : move;
		}),
	};
}
