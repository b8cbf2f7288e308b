import {crc32} from 'node:zlib';
import type {DailyKind} from '../levels/daily.js';
import {identityOf, type Setup} from '../puzzle/identity.js';

/** A finished run, in as little as it takes to sort it, count it and find its line in the log. `gap` is in percent. */
export type Listing = [at: number, puzzle: number, offset: number, gap: number];

/** For each date with a finished run: where in the log it was first solved, or null while it is only tried. */
export type Dailies = Record<DailyKind, Record<string, number | null>>;

export type Standing = 'untouched' | 'tried' | 'solved';

export function puzzleCode(setup: Setup): number {
	return crc32(identityOf(setup).key);
}

/** Joined logs are not in order of time. Runs of the same moment keep the log's order. */
function oldestFirst(listings: readonly Listing[]): Listing[] {
	return listings.toSorted(([one], [other]) => one - other);
}

export function newestFirst(listings: readonly Listing[]): Listing[] {
	return oldestFirst(listings).reverse();
}

/** Whether each try at a puzzle met the optimum, oldest first, as far as the run at `offset`. */
export function triesAt(listings: readonly Listing[], setup: Setup, offset?: number): boolean[] {
	const code = puzzleCode(setup);
	const tries = oldestFirst(listings.filter(([, puzzle]) => puzzle === code));
	const last = tries.findIndex(([, , start]) => start === offset);
	return tries.slice(0, last < 0 ? undefined : last + 1).map(([, , , gap]) => gap === 0);
}

export function standingOf(dailies: Dailies, kind: DailyKind, date: string): Standing {
	const solvedAt = dailies[kind][date];
	if (solvedAt === undefined) return 'untouched';
	return solvedAt === null ? 'tried' : 'solved';
}
