import {useState} from 'react';
import {clueFor, firstMistake} from '../../../coach/clues.js';
import {holdsIn} from '../../../coach/facts.js';
import type {Clue} from '../../../progress/help-log.js';
import type {Result} from '../../../progress/run-log.js';
import {rewind} from '../../../puzzle/run.js';
import type {Choice} from '../../routes.js';
import {useShell} from '../../shell.js';

/** `earned` are this run's clues, among `all` of its puzzle's. A run that lost no time has no `next`. */
export type Clues = {all: Clue[]; earned: Clue[]; next?: Choice};

/** A miss earns a fact, then its first losing move, and then a new try from just before that move. */
export function useClues({game, run, helped, id, tries}: Result, isOpen: boolean, isHidden: boolean): Clues {
	const {store, today, replace} = useShell();
	const [all, setAll] = useState(() => store.help.givenFor(game, today).clues);
	const [move] = useState(() => firstMistake(run));
	if (move === undefined) return {all, earned: []};

	// An older clue names no run, and joined logs renumber the tries, so it must also be true of this one.
	const isTrue = (clue: Clue): boolean => ('fact' in clue ? !holdsIn(run, clue.fact) : clue.move === move);
	const earned = all.filter((clue) =>
		clue.run ? clue.run === id : clue.try === tries.length && isTrue(clue),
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
	// Going on from the middle of a hidden run would put its moves on the board.
	if (isHidden) return offer('No more clues', () => {});
	return offer(`Try from move ${move + 1}`, () =>
		replace({screen: 'play', game, from: {run: rewind(run, move), helped}}),
	);
}
