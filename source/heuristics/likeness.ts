import {type Group, withoutTwists} from '../puzzle/puzzle.js';
import {movesOf, type Run} from '../puzzle/run.js';
import {PLAIN_HEURISTICS} from './catalog.js';
import type {NamedHeuristic} from './heuristic.js';
import {playOut} from './play-out.js';
import {performNow} from './task.js';

// Finds the heuristic that a player's run resembles.

function isEscort(run: Run): boolean {
	const {byPace} = run.puzzle;
	const isEverywhere = (person: Group[number]): boolean =>
		movesOf(run).every((group) => group.includes(person));
	return byPace.some((person) => person.time === byPace[0].time && isEverywhere(person));
}

function sendsSlowestTogether(run: Run): boolean {
	const {time} = run.puzzle.byPace[run.puzzle.byPace.length - 2];
	return !isEscort(run) && movesOf(run).some((group) => group.filter((one) => one.time >= time).length > 1);
}

/** The heuristics that the campaign teaches, in its order, each with the test of whether its description fits a run. */
const TAUGHT: Record<string, (run: Run) => boolean> = {
	escort: isEscort,
	'slow-together': sendsSlowestTogether,
	'best-of-two': (run) => isEscort(run) || sendsSlowestTogether(run),
};

/** A run's crossings in no particular order. People are given by their times, since equal ones are interchangeable. */
function crossingsOf({steps}: Run): string {
	const crossings = steps.map(({before, group}) => `${before.torch} ${group.map(({time}) => time).sort()}`);
	return crossings.sort().join('|');
}

/**
 * A heuristic that the campaign teaches, and that makes the same crossings as `run`. It plays without the twists,
 * because a move that a twist forced on it is not what its description says.
 */
export function playedLike(run: Run): NamedHeuristic | undefined {
	if (run.steps.length < 3) return undefined;
	const puzzle = withoutTwists(run.puzzle);
	return PLAIN_HEURISTICS.find(
		(heuristic) =>
			TAUGHT[heuristic.name]?.(run) &&
			crossingsOf(performNow(playOut(heuristic, puzzle, run.start))) === crossingsOf(run),
	);
}
