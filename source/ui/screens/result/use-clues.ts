import {useState} from 'react';
import {clueFor, firstMistake} from '../../../coach/clues.js';
import {holdsIn} from '../../../coach/facts.js';
import type {Clue} from '../../../progress/help-log.js';
import type {Result} from '../../../progress/run-log.js';
import {rewind} from '../../../puzzle/run.js';
import type {Choice} from '../../routes.js';
import {useShell} from '../../shell.js';

/**
 * `all` is every clue that the player has for this puzzle, and `earned` is those that came from this run
 * (this attempt at it). `next` is the menu choice for the next step, and is absent if there is none.
 */
export type Clues = {all: Clue[]; earned: Clue[]; next?: Choice};

/**
 * The clues for a run that missed the optimum. The first is a fact about the best plans, if a suitable one
 * exists. The second names the run's first move that lost time. After that, the menu offers to play again
 * from just before that move. `isOpen` means that the player may see the whole answer, and so needs no more
 * clues. `isHidden` means that the run's own moves must not be shown, because they were made with help.
 */
export function useClues({game, run, helped, id, tries}: Result, isOpen: boolean, isHidden: boolean): Clues {
	const {store, today, replace} = useShell();
	const [all, setAll] = useState(() => store.help.givenFor(game, today).clues);
	const [move] = useState(() => firstMistake(run));
	if (move === undefined) return {all, earned: []};

	// A clue saved by an older release has no run id, only the number of the attempt that earned it. Those
	// numbers can shift when the logs of two machines are merged. So such a clue belongs to this run only if it
	// also fits: the run goes against its fact, or first lost time at its move.
	const fitsRun = (clue: Clue): boolean => ('fact' in clue ? !holdsIn(run, clue.fact) : clue.move === move);
	const earned = all.filter((clue) =>
		clue.run ? clue.run === id : clue.try === tries.length && fitsRun(clue),
	);
	const earn = (): void => {
		const given = all.flatMap((clue) => ('fact' in clue ? clue.fact : []));
		const fact = earned.length === 0 && clueFor(run, given);
		const clue = {run: id, try: tries.length, ...(fact ? {fact} : {move, group: run.steps[move].group})};
		store.help.addClue(game, clue);
		setAll([...all, clue]);
	};
	const offer = (label: string, choose: () => void): Clues => ({
		all,
		earned,
		next: {label, choose, hotkey: 'c'},
	});
	const hasEveryClue = isOpen || earned.some((clue) => 'move' in clue);
	if (!hasEveryClue) return offer(earned.length > 0 ? 'Another clue' : 'A clue', earn);
	// Playing on from the middle of the run would show its earlier moves, which must stay hidden.
	if (isHidden) return {all, earned};
	return offer(`Try from move ${move + 1}`, () =>
		replace({screen: 'play', game, from: {run: rewind(run, move), helped}}),
	);
}
