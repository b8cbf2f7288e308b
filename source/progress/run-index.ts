import {crc32} from 'node:zlib';

import {identityOf, type Setup} from '../puzzle/identity.js';

/**
 * What it takes to sort the finished runs, count them and find their lines in the log. A run has the same row in each
 * column, since columns of numbers load much faster than an object for each run. Gaps are in percent; helped is 0 or 1.
 */
export type RunIndex = Record<'moments' | 'puzzles' | 'offsets' | 'gaps' | 'helped', number[]>;

/** How far the player has got with a puzzle. `helped` means that they have met its optimum, but only with help. */
export type PuzzleStatus = 'untouched' | 'tried' | 'helped' | 'solved';

/** Whether each try at a puzzle met the optimum, oldest first. A replay comes after the puzzle was solved, and is no try. */
export type Tries = {tries: boolean[]; isReplay: boolean};

export function puzzleCode(setup: Setup): number {
	return crc32(identityOf(setup).key);
}

/** Joined logs are not in order of time. Runs of the same moment keep the log's order. */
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

/** Where in the log the first run that solved this puzzle is, if any did. */
export function solvingOffset(index: RunIndex, setup: Setup): number | undefined {
	const row = oldestFirst(index, rowsOf(index, puzzleCode(setup))).find((row) => solves(index, row));
	return row === undefined ? undefined : index.offsets[row];
}

/** The tries as far as the run at `offset`, or else the run that was logged last. */
export function triesAt(index: RunIndex, setup: Setup, offset?: number): Tries {
	const logged = rowsOf(index, puzzleCode(setup));
	const wanted = logged.find((row) => index.offsets[row] === offset) ?? logged[logged.length - 1];
	const rows = oldestFirst(index, logged);
	const earlier = rows.slice(0, rows.indexOf(wanted));
	const solve = earlier.findIndex((row) => solves(index, row));
	const tries = solve < 0 ? [...earlier, wanted] : earlier.slice(0, solve + 1);
	return {tries: tries.map((row) => index.gaps[row] === 0), isReplay: solve >= 0};
}
