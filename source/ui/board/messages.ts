import {sumOf} from '../../coach/ledger.js';
import type {Diagnosis} from '../../coach/reasons.js';
import {tipFor} from '../../coach/tips.js';
import {LEDGER_LABELS, ledgerLines} from '../../output/ledger.js';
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

/** The idea that a move missed, where one fits, and the sums behind its loss. */
export function account(puzzle: Puzzle, {idea, ledger}: Diagnosis, width: number): string {
	return lines(idea, ...ledgerLines(puzzle, ledger, width));
}

/** What a move lost, a best move in its place, and why. */
export function verdictOn(puzzle: Puzzle, diagnosis: Diagnosis | undefined, width: number): string {
	if (!diagnosis) return approved('This move lost no time.');
	return lines(
		`${refused(`Lost ${minutes(puzzle, diagnosis.lost)}.`)} ${paint.good(`One best move: ${namesOf(diagnosis.best)}.`)}`,
		account(puzzle, diagnosis, width),
	);
}

/** For a move that may be tried again. Whose crossings the best plan has would give the answer away. */
export function halfVerdictOn(puzzle: Puzzle, {lost, ledger}: Diagnosis, width: number): string {
	const [heading, adds] = ledgerLines(puzzle, ledger, width);
	const saved = sumOf(ledger.best);
	const saves = LEDGER_LABELS.best + (saved > 0 ? `${minutes(puzzle, saved)} on other crossings` : 'nothing');
	return lines(refused(`That loses ${minutes(puzzle, lost)}. Try another move.`), heading, adds, saves);
}

/** `depth` counts presses of the tip key in this position. */
export function tipText(run: Run, depth: number): string | undefined {
	if (depth === 0) return undefined;
	const {nudge, move} = tipFor(run.puzzle, positionOf(run));
	return paint.accent(depth === 1 ? `Tip: ${nudge} Press t again for the move.` : `Best move: ${move}`);
}
