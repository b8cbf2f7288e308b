import {crc32} from 'node:zlib';
import type {DailyKind} from '../levels/daily.js';
import {identityOf, type Setup} from '../puzzle/identity.js';

/**
 * What it takes to sort the finished runs, count them and find their lines in the log. A run has the same row in
 * each column, since columns of numbers load much faster than an object for each run. Gaps are in percent.
 */
export type Listings = Record<'moments' | 'puzzles' | 'offsets' | 'gaps', number[]>;

/** For each date with a finished run: where in the log it was first solved, or null while it is only tried. */
export type Dailies = Record<DailyKind, Record<string, number | null>>;

export type Standing = 'untouched' | 'tried' | 'solved';

export function puzzleCode(setup: Setup): number {
	return crc32(identityOf(setup).key);
}

/** Joined logs are not in order of time. Runs of the same moment keep the log's order. */
function oldestFirst({moments}: Listings, rows: number[]): number[] {
	return rows.toSorted((one, other) => moments[one] - moments[other]);
}

export function newestFirst(listings: Listings): number[] {
	return oldestFirst(listings, [...listings.moments.keys()]).reverse();
}

/** Whether each try at a puzzle met the optimum, oldest first, as far as the run at `offset`. */
export function triesAt(listings: Listings, setup: Setup, offset?: number): boolean[] {
	const {puzzles, offsets, gaps} = listings;
	const code = puzzleCode(setup);
	const tries = oldestFirst(
		listings,
		[...puzzles.keys()].filter((row) => puzzles[row] === code),
	);
	const last = tries.findIndex((row) => offsets[row] === offset);
	return tries.slice(0, last < 0 ? undefined : last + 1).map((row) => gaps[row] === 0);
}

export function standingOf(dailies: Dailies, kind: DailyKind, date: string): Standing {
	const solvedAt = dailies[kind][date];
	if (solvedAt === undefined) return 'untouched';
	return solvedAt === null ? 'tried' : 'solved';
}
