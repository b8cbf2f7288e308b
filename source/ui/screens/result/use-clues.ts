import {useState} from 'react';
import {clueFor, firstMistake} from '../../../coach/clues.js';
import type {Clue} from '../../../progress/help.js';
import type {Result} from '../../../progress/store.js';
import {rewind} from '../../../puzzle/run.js';
import type {Choice} from '../../components/menu.js';
import {useShell} from '../../shell.js';

/** A missed try earns a fact, then its first losing move, and then a new try from just before that move. */
export function useClues({game, run, tries}: Result): {earlier: Clue[]; earned: Clue[]; next: Choice} {
	const {store, today, replace} = useShell();
	const [clues, setClues] = useState(() => store.helpOn(game, today).clues);
	const earned = clues.filter((clue) => clue.try === tries.length);
	const move = firstMistake(run) ?? 0;

	const reveal = (): void => {
		const given = clues.flatMap((clue) => ('fact' in clue ? clue.fact : []));
		const fact = earned.length === 0 && clueFor(run, given);
		const clue = fact ? {try: tries.length, fact} : {try: tries.length, move, group: run.steps[move].group};
		store.addClue(game, clue);
		setClues([...clues, clue]);
	};
	const resume = (): void => replace({screen: 'play', game, from: rewind(run, move)});
	const next = earned.some((clue) => 'move' in clue)
		? {label: `Try from move ${move + 1}`, choose: resume}
		: {label: earned.length > 0 ? 'Another clue' : 'A clue', choose: reveal};
	return {earlier: clues.filter((clue) => !earned.includes(clue)), earned, next: {...next, hotkey: 'c'}};
}
