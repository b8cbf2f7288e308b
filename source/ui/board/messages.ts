import type {Diagnosis} from '../../coach/reasons.js';
import {tipFor} from '../../coach/tips.js';
import {minutes, namesOf} from '../../puzzle/phrases.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {positionOf, type Run} from '../../puzzle/run.js';
import {paint} from '../paint.js';

export function refused(reason: string): string {
	return paint.bad(`✗ ${reason}`);
}

export function approved(praise: string): string {
	return paint.good(`✓ ${praise}`);
}

export function lines(...parts: (string | false | undefined)[]): string {
	return parts.filter(Boolean).join('\n');
}

/** What a move lost, a best move in its place, and why. */
export function verdictOn(puzzle: Puzzle, diagnosis: Diagnosis | undefined): string {
	if (!diagnosis) return approved('Lost nothing.');
	const {lost, best, reason} = diagnosis;
	return `${refused(`Lost ${minutes(puzzle, lost)}.`)} ${paint.good(`Best: ${namesOf(best)}.`)}\n${reason}`;
}

/** `depth` counts presses of the tip key in this position. */
export function tipText(run: Run, depth: number): string | undefined {
	if (depth === 0) return undefined;
	const {nudge, move} = tipFor(run.puzzle, positionOf(run));
	return paint.accent(depth === 1 ? `Tip: ${nudge} Press t again for the move.` : `Best move: ${move}`);
}
