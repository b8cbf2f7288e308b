import {sumOf} from '../../coach/ledger.js';
import type {Diagnosis} from '../../coach/reasons.js';
import {tipFor} from '../../coach/tips.js';
import {LEDGER_LABELS, ledgerLines} from '../../output/ledger.js';
import {minutes, namesOf} from '../../puzzle/phrases.js';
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

/**
 * Explains why a move lost time: the coach's reason, if it found one, and then the crossings that the move
 * adds and saves compared with a best plan.
 */
export function explainLoss(puzzle: Puzzle, {idea, ledger}: Diagnosis, width: number): string {
	return lines(idea, ...ledgerLines(puzzle, ledger, width));
}

/** Says how much time a move lost, what a best move would have been, and why. */
export function verdictOn(puzzle: Puzzle, diagnosis: Diagnosis | undefined, width: number): string {
	if (!diagnosis) return approved('This move lost no time.');
	return lines(
		`${refused(`Lost ${minutes(puzzle, diagnosis.lost)}.`)} ${paint.good(`Better: send ${namesOf(diagnosis.best)}.`)}`,
		explainLoss(puzzle, diagnosis, width),
	);
}

/**
 * The verdict on a move that the player will try again. It gives only the total time of the best plan's
 * crossings, because naming the people in them would give the answer away.
 */
export function verdictWithoutAnswer(puzzle: Puzzle, {lost, ledger}: Diagnosis, width: number): string {
	const [heading, adds] = ledgerLines(puzzle, ledger, width);
	const saved = sumOf(ledger.best);
	const saves = LEDGER_LABELS.best + (saved > 0 ? `${minutes(puzzle, saved)} on other crossings` : 'nothing');
	return lines(refused(`That loses ${minutes(puzzle, lost)}. Try another move.`), heading, adds, saves);
}

/**
 * The tip to show, if any. `depth` is how often the player has asked for one in this position: the first time
 * gives a hint, and the second gives the move.
 */
export function tipText(run: Run, depth: number): string | undefined {
	if (depth === 0) return undefined;
	const {nudge, move} = tipFor(run.puzzle, positionOf(run));
	return paint.accent(depth === 1 ? `Tip: ${nudge} Press t again for the move.` : `Best move: ${move}`);
}
