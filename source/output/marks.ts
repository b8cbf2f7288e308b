import {counted} from '../puzzle/text.js';

/** How a run came about. `tries` says whether each try at the puzzle met the optimum. A replay follows the last of them. */
export type Marks = {helped: boolean; clues: number; tries: readonly boolean[]; isReplay: boolean};

/** "first try", "try 3, 2 clues", "helped" or "replay". */
export function describeMarks({helped, clues, tries, isReplay}: Marks): string {
	if (helped) return 'helped';
	if (isReplay) return 'replay';
	const count = tries.length === 1 ? 'first try' : `try ${tries.length}`;
	return clues > 0 ? `${count}, ${counted(clues, 'clue')}` : count;
}
