import {useState} from 'react';
import {builtInFor} from '../../heuristics/catalog.js';
import type {NamedHeuristic} from '../../heuristics/heuristic.js';
import {playOut} from '../../heuristics/play-out.js';
import {isSameHeuristic, withoutRepeats} from '../../heuristics/ranking.js';
import {clip} from '../../output/columns.js';
import type {Setup} from '../../puzzle/identity.js';
import type {Run} from '../../puzzle/run.js';
import {useShell} from '../shell.js';
import {useTasks} from './use-tasks.js';
import {useWhenShown} from './use-when-shown.js';

// The "field" is the heuristics that the Lab and the ranking compare on a puzzle: any that were named on the
// command line, the built-in ones that suit the puzzle, and the player's saved rules.

export type Entrant = {heuristic: NamedHeuristic; label: string};
/** `damaged` has the names of the saved rules that cannot be read. */
export type Field = {entrants: Entrant[]; damaged: string[]};
/** An entrant that has neither a `run` nor a `failure` is still playing. */
export type Attempt = Entrant & {run?: Run; failure?: string};

const LONGEST_NAME = 18;

/** The rules are read again whenever the screen comes back into view. */
export function useField({puzzle}: Setup): Field {
	const {named, store} = useShell();
	return useWhenShown(() => {
		const {saved, damaged} = store.rules.asHeuristics();
		const entrants = withoutRepeats([...named, ...builtInFor(puzzle), ...saved]).map((heuristic) => {
			const isSaved = saved.some((rule) => isSameHeuristic(heuristic, rule));
			return {heuristic, label: clip(heuristic.name, LONGEST_NAME, 'middle') + (isSaved ? ' (yours)' : '')};
		});
		return {entrants, damaged};
	});
}

/** Lets each entrant play the puzzle, once, when the screen opens. */
export function useAttempts(field: readonly Entrant[], {puzzle, start}: Setup): Attempt[] {
	const [entrants] = useState(field);
	const outcomes = useTasks(() => entrants.map(({heuristic}) => playOut(heuristic, puzzle, start)));
	return outcomes.map((outcome, place) => ({
		...entrants[place],
		run: outcome.state === 'done' ? outcome.result : undefined,
		failure: outcome.state === 'failed' ? outcome.message : undefined,
	}));
}
