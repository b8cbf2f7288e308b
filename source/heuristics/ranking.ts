import type {Setup} from '../puzzle/identity.js';
import type {Run} from '../puzzle/run.js';
import {ordinal} from '../puzzle/text.js';
import {builtInFor} from './catalog.js';
import type {NamedHeuristic} from './heuristic.js';
import {playOut, totalOf} from './play-out.js';
import type {Shares} from './tally.js';
import {performNow} from './task.js';

// Ranks heuristics, and a player among them, on one puzzle or on many. Every screen and report takes its order
// from here.

export type NamedRun = {name: string; run: Run};
export type Place = {place: number; isTied: boolean};

export function builtInRuns({puzzle, start}: Setup, panel = builtInFor(puzzle)): NamedRun[] {
	return panel.map((heuristic) => ({
		name: heuristic.name,
		run: performNow(playOut(heuristic, puzzle, start)),
	}));
}

/** A saved rule is loaded twice if --heuristic names it too. */
export const isSameHeuristic = (one: NamedHeuristic, other: NamedHeuristic): boolean =>
	one.name === other.name && one.description === other.description;

export function withoutRepeats(heuristics: readonly NamedHeuristic[]): NamedHeuristic[] {
	return heuristics.filter(
		(one, place) => heuristics.findIndex((other) => isSameHeuristic(one, other)) === place,
	);
}

/** Sorts entries by their scores, lowest first. Those with equal scores share a place, and keep their order. */
function rankBy<Entry>(entries: readonly Entry[], scoreOf: (entry: Entry) => number[]): (Entry & Place)[] {
	const compare = (one: Entry, other: Entry): number => {
		const theirs = scoreOf(other);
		// Two infinite scores give NaN, which counts as no difference.
		return (
			scoreOf(one)
				.map((score, place) => score - theirs[place])
				.find(Boolean) ?? 0
		);
	};
	const sorted = entries.toSorted(compare);
	return sorted.map((entry) => {
		const isEqual = (other: Entry): boolean => compare(entry, other) === 0;
		return {...entry, place: 1 + sorted.findIndex(isEqual), isTied: sorted.filter(isEqual).length > 1};
	});
}

/** Ranks runs of one puzzle, fastest first. Unfinished runs come last, followed by entries that have no run. */
export function rank<Entry extends {run?: Run}>(entries: readonly Entry[]): (Entry & Place)[] {
	return rankBy(entries, ({run}) => (run ? [0, totalOf(run)] : [1, 0]));
}

/** Ranks scores on the same trials by their mean gap. Those that got stuck come last, the most often stuck at the end. */
export function rankTrials<Entry extends Partial<Shares>>(entries: readonly Entry[]): (Entry & Place)[] {
	return rankBy(entries, ({stuckShare = 0, meanGapPercent}) => [stuckShare, meanGapPercent ?? 0]);
}

/** "4th", or "tied 1st". */
export function describePlace({place, isTied}: Place): string {
	return (isTied ? 'tied ' : '') + ordinal(place);
}
