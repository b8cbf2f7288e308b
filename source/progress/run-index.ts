import {crc32} from 'node:zlib';

import {identityOf, type Setup} from '../puzzle/identity.js';

/**
 * A table of the finished runs, with enough to sort them, count them and find them in the log. Each field is
 * a column, and a run has the same row (array index) in all of them. Arrays of numbers load much faster than
 * an object for each run would.
 */
export type RunIndex = {
	/** When the run was finished, in milliseconds since 1970. */
	moments: number[];
	/** The `puzzleCode` of its puzzle. */
	puzzles: number[];
	/** The byte at which its line starts in the log. */
	offsets: number[];
	/** How much slower it was than the optimum, in percent. */
	gaps: number[];
	/** 1 if it was played with help, that is, after seeing some of the answer that day. Otherwise 0. */
	helped: number[];
};

/** How far the player has got with a puzzle. `helped` means that they met its optimum, but only with help. */
export type PuzzleStatus = 'untouched' | 'tried' | 'helped' | 'solved';

/** A try is a finished run up to and including the one that solves the puzzle. Any later run is a replay. */
export type Tries = {
	/** For each try so far, oldest first, whether it met the optimum. */
	tries: boolean[];
	/** Whether the run in question is a replay, and so is not among the tries. */
	isReplay: boolean;
};

/** A number that identifies a puzzle, whatever its title and the names and order of its people. */
export function puzzleCode(setup: Setup): number {
	return crc32(identityOf(setup).key);
}

/**
 * Sorts rows by when their runs were finished, since logs combined from several machines are not in that
 * order. Runs with the same timestamp keep their order in the log.
 */
export function oldestFirst({moments}: RunIndex, rows = [...moments.keys()]): number[] {
	return rows.toSorted((one, other) => moments[one] - moments[other]);
}

function rowsOf({puzzles}: RunIndex, code: number): number[] {
	const rows: number[] = [];
	for (let row = puzzles.indexOf(code); row >= 0; row = puzzles.indexOf(code, row + 1)) rows.push(row);
	return rows;
}

/** The one definition of "solved": a run met the optimum without help. */
function solves({gaps, helped}: RunIndex, row: number): boolean {
	return gaps[row] === 0 && !helped[row];
}

export function isSolved(index: RunIndex, setup: Setup): boolean {
	return statusOf(index, puzzleCode(setup)) === 'solved';
}

export function statusOf(index: RunIndex, code: number): PuzzleStatus {
	const rows = rowsOf(index, code);
	if (rows.some((row) => solves(index, row))) return 'solved';
	if (rows.some((row) => index.gaps[row] === 0)) return 'helped';
	return rows.length > 0 ? 'tried' : 'untouched';
}

/** The offset in the log of the first run that solved this puzzle, if any did. */
export function solvingOffset(index: RunIndex, setup: Setup): number | undefined {
	const row = oldestFirst(index, rowsOf(index, puzzleCode(setup))).find((row) => solves(index, row));
	return row === undefined ? undefined : index.offsets[row];
}

/** The tries at a puzzle up to and including the run at `offset`, or by default its last run in the log. */
export function triesAt(index: RunIndex, setup: Setup, offset?: number): Tries {
	const logged = rowsOf(index, puzzleCode(setup));
	const wanted = logged.find((row) => index.offsets[row] === offset) ?? logged[logged.length - 1];
	const rows = oldestFirst(index, logged);
	const earlier = rows.slice(0, rows.indexOf(wanted));
	const solvedAt = earlier.findIndex((row) => solves(index, row));
	const tries = solvedAt < 0 ? [...earlier, wanted] : earlier.slice(0, solvedAt + 1);
	return {tries: tries.map((row) => index.gaps[row] === 0), isReplay: solvedAt >= 0};
}
