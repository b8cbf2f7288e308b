import {clockOf, type Run} from '../puzzle/run.js';
import {BUILT_IN} from './contestants.js';
import {playOut} from './play-out.js';
import {performNow} from './task.js';

export type Entry = {name: string; run: Run};

export function builtInRuns({puzzle, start}: Pick<Run, 'puzzle' | 'start'>): Entry[] {
	return BUILT_IN.map((contestant) => ({
		name: contestant.name,
		run: performNow(playOut(contestant, puzzle, start)),
	}));
}

/** Fastest first. Equal totals share a place, and keep their order. */
export function rank(entries: readonly Entry[]): (Entry & {place: number})[] {
	const sorted = entries.toSorted((one, other) => clockOf(one.run) - clockOf(other.run));
	return sorted.map((entry) => ({
		...entry,
		place: 1 + sorted.findIndex(({run}) => clockOf(run) === clockOf(entry.run)),
	}));
}

/** People of equal pace are interchangeable. */
function crossingsOf(run: Run): string[] {
	return run.steps.map(({before, group}) => `${before.torch} ${group.map((person) => person.time).sort()}`);
}

/** The heuristic that made the same crossings: in the same order if one did, else in any order. */
export function playedLike(run: Run, rivals: readonly Entry[]): string | undefined {
	const sameAs = (arrange: (crossings: string[]) => string): Entry | undefined =>
		rivals.find((rival) => arrange(crossingsOf(rival.run)) === arrange(crossingsOf(run)));
	return (sameAs((crossings) => crossings.join('|')) ?? sameAs((crossings) => crossings.sort().join('|')))
		?.name;
}
