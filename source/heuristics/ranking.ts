import type {Setup} from '../puzzle/identity.js';
import type {Run} from '../puzzle/run.js';
import {builtInFor} from './catalog.js';
import {playOut, totalOf} from './play-out.js';
import {performNow} from './task.js';

export type NamedRun = {name: string; run: Run};

export function builtInRuns({puzzle, start}: Setup, panel = builtInFor(puzzle)): NamedRun[] {
	return panel.map((heuristic) => ({
		name: heuristic.name,
		run: performNow(playOut(heuristic, puzzle, start)),
	}));
}

/** Fastest first, and the stuck last. Equal totals share a place, and keep their order. */
export function rank(entries: readonly NamedRun[]): (NamedRun & {place: number})[] {
	const sorted = entries.toSorted((one, other) => totalOf(one.run) - totalOf(other.run) || 0);
	return sorted.map((entry) => ({
		...entry,
		place: 1 + sorted.findIndex(({run}) => totalOf(run) === totalOf(entry.run)),
	}));
}

/** Under the plain rules, people of equal pace are interchangeable. */
function crossingsOf(run: Run): string[] {
	const trait = run.puzzle.twists ? 'id' : 'time';
	return run.steps.map(({before, group}) => `${before.torch} ${group.map((person) => person[trait]).sort()}`);
}

/** The heuristic that made the same crossings: in the same order if one did, else in any order. */
export function playedLike(run: Run, heuristicRuns: readonly NamedRun[]): string | undefined {
	const sameAs = (arrange: (crossings: string[]) => string): NamedRun | undefined =>
		heuristicRuns.find((other) => arrange(crossingsOf(other.run)) === arrange(crossingsOf(run)));
	return (sameAs((crossings) => crossings.join('|')) ?? sameAs((crossings) => crossings.sort().join('|')))
		?.name;
}
