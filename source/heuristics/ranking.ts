import type {Setup} from '../puzzle/identity.js';
import type {Run} from '../puzzle/run.js';
import {builtInFor} from './catalog.js';
import {playOut, totalOf} from './play-out.js';
import {performNow} from './task.js';

// Compares runs of one puzzle, such as a player's and those of the heuristics.

export type NamedRun = {name: string; run: Run};

export function builtInRuns({puzzle, start}: Setup, panel = builtInFor(puzzle)): NamedRun[] {
	return panel.map((heuristic) => ({
		name: heuristic.name,
		run: performNow(playOut(heuristic, puzzle, start)),
	}));
}

/**
 * Sorts runs fastest first, with the unfinished ones last. Equal totals share a place, and keep their order.
 */
export function rank(entries: readonly NamedRun[]): (NamedRun & {place: number})[] {
	// Two unfinished runs give Infinity - Infinity, which is NaN, so `|| 0` makes them a tie.
	const sorted = entries.toSorted((one, other) => totalOf(one.run) - totalOf(other.run) || 0);
	return sorted.map((entry) => ({
		...entry,
		place: 1 + sorted.findIndex(({run}) => totalOf(run) === totalOf(entry.run)),
	}));
}

/**
 * A run's crossings as text, for comparing. People are identified by their times, since two who are equally
 * fast are interchangeable. Twists can tell them apart, so then ids are used.
 */
function crossingsOf(run: Run): string[] {
	const trait = run.puzzle.twists ? 'id' : 'time';
	return run.steps.map(({before, group}) => `${before.torch} ${group.map((person) => person[trait]).sort()}`);
}

/** The heuristics whose ideas the campaign teaches, in the order that it teaches them. */
const TAUGHT = ['escort', 'slow-together', 'best-of-two'];

/**
 * The name of a heuristic that made the same crossings as `run`, in any order. Of several, it is one that the
 * campaign teaches, or else one that kept the same order.
 */
export function playedLike(run: Run, heuristicRuns: readonly NamedRun[]): string | undefined {
	const sameAs = (arrange: (crossings: string[]) => string): string[] =>
		heuristicRuns
			.filter((other) => arrange(crossingsOf(other.run)) === arrange(crossingsOf(run)))
			.map(({name}) => name);
	const inAnyOrder = sameAs((crossings) => crossings.sort().join('|'));
	const inOrder = sameAs((crossings) => crossings.join('|'));
	return TAUGHT.find((name) => inAnyOrder.includes(name)) ?? inOrder.at(0) ?? inAnyOrder.at(0);
}
