import type {Diagnosis} from '../../coach/reasons.js';
import {tipFor} from '../../coach/tips.js';
import {duration, everyoneIn} from '../../puzzle/phrases.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {positionOf, type Run} from '../../puzzle/run.js';
import {paint} from '../paint.js';

// The messages shown under the board: refusals, praise, verdicts on moves, and tips.

export function refused(reason: string): string {
	return paint.bad(`✗ ${reason}`);
}

export function approved(praise: string): string {
	return paint.good(`✓ ${praise}`);
}

export function lines(...parts: (string | false | undefined)[]): string {
	return parts.filter(Boolean).join('\n');
}

/** Says how much time a move lost, and what a best move would have been. `move` says which move it was. */
export function verdictOn(puzzle: Puzzle, move: string, {lost, best}: Diagnosis): string {
	return `${refused(`${move} lost ${duration(puzzle, lost)}.`)} ${paint.good(`Better: send ${everyoneIn(best)}.`)}`;
}

/**
 * The tip to show, if any. `depth` is how often the player has asked for one in this position: the first time
 * gives a hint, and the second gives the move.
 */
export function tipText(run: Run, depth: number): string | undefined {
	if (depth === 0) return undefined;
	const {nudge, move, isHelp} = tipFor(run.puzzle, positionOf(run));
	if (depth > 1) return paint.accent(`Best move: ${move}`);
	return paint.accent(
		`${isHelp ? `Tip: ${nudge}` : `${nudge} This did not count as help.`} Press t again for the move.`,
	);
}
