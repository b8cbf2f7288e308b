import {explanationJson, explanationText} from '../output/explanation.js';
import {createPuzzle} from '../puzzle/puzzle.js';
import {type Budget, checkBudget, checkPlain, DP_BUDGET, everyone, SubsetDp} from '../solver/index.js';
import type {Invocation} from './flags.js';
import {withMeter} from './meter.js';
import {printPieces, warn} from './output.js';
import {readDraft} from './puzzle-input.js';

/**
 * With up to this many people, every state (set of people still south) is shown by default. They fit on a few
 * pages.
 */
const SMALL = 5;
/** The limits on a puzzle whose every state is to be printed. */
const PRINTING_BUDGET: Budget = {people: 17, groups: 2.5e6};

export async function run(invocation: Invocation): Promise<void> {
	const {json, all} = invocation.flags;
	const draft = await readDraft(invocation);
	const puzzle = createPuzzle(draft);
	checkPlain('explain', Boolean(puzzle.twists), 'Use solve, or press x in the game to explore any position.');
	if (draft.start?.north?.length)
		warn('The file\'s "start" is not used: explain begins with everyone south. Use solve for that start.');
	const showsAll = all ?? json ?? puzzle.people.length <= SMALL;
	const smallestSet = puzzle.capacity + 1;
	if (showsAll)
		checkBudget(
			puzzle,
			PRINTING_BUDGET,
			smallestSet,
			'explaining every state',
			'Use solve, or drop --all and --json.',
		);
	else checkBudget(puzzle, DP_BUDGET, smallestSet, 'explain', 'Use solve for larger puzzles.');

	const dp = withMeter('Filling the table', (update) => new SubsetDp(puzzle, everyone(puzzle), update));
	printPieces(json ? explanationJson(dp) : explanationText(dp, showsAll));
}
