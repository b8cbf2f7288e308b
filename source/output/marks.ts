import {counted} from '../puzzle/text.js';

/** How a run came about. `tries` says whether each try at the puzzle met the optimum, ending with this one. */
export type Marks = {helped: boolean; clues: number; tries: readonly boolean[]};

/** "first try", "try 3, 2 clues" or "helped". */
export function describeMarks({helped, clues, tries}: Marks): string {
	if (helped) return 'helped';
	const attempt = tries.length === 1 ? 'first try' : `try ${tries.length}`;
	return clues > 0 ? `${attempt}, ${counted(clues, 'clue')}` : attempt;
}
