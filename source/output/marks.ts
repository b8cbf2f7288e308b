import {counted} from '../puzzle/text.js';

/**
 * What a player needed to reach a result. `tries` has an entry for each attempt at the puzzle until it was
 * solved, which is true if that attempt met the optimum. `isReplay` is set if the puzzle had already been
 * solved.
 */
export type Marks = {helped: boolean; clues: number; tries: readonly boolean[]; isReplay: boolean};

/** A short label such as "first try", "try 3, 2 clues", "helped" or "replay". */
export function describeMarks({helped, clues, tries, isReplay}: Marks): string {
	if (helped) return 'helped';
	if (isReplay) return 'replay';
	const count = tries.length === 1 ? 'first try' : `try ${tries.length}`;
	return clues > 0 ? `${count}, ${counted(clues, 'clue')}` : count;
}
