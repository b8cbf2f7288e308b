import {describeFact} from '../../coach/facts.js';
import type {Clue} from '../../progress/help-log.js';
import {namesOf} from '../../puzzle/phrases.js';
import type {Hint} from '../components/frame.js';
import {fillRows} from '../components/prose.js';

// Puts clues into words. A clue is a free fact that the player can get after finishing slower than the
// optimum.

export const ALL_CLUES: Hint = ['z', 'all clues'];

/** A sentence for each clue, without repeats, since two attempts at a puzzle may earn the same clue. */
export function describeClues(clues: readonly Clue[]): string[] {
	const describe = (clue: Clue): string =>
		'fact' in clue
			? describeFact(clue.fact)
			: `An earlier try went wrong at move ${clue.move + 1}, by sending ${namesOf(clue.group)}.`;
	return [...new Set(clues.map(describe))];
}

/**
 * Lays out as many of the newest clues as fit in `rows`. The newest is included even if it does not fit. If
 * older clues are left out, `isCut` is true and the label numbers the rest, as in "Clues 3-5:".
 */
export function clueLines(
	clues: readonly Clue[],
	width: number,
	rows: number,
): {lines: string[]; isCut: boolean} {
	const all = describeClues(clues);
	for (const [skipped, first] of all.entries()) {
		const isLast = skipped === all.length - 1;
		const range = isLast ? `${all.length}` : `${skipped + 1}-${all.length}`;
		const noun = isLast ? 'Clue' : 'Clues';
		const label = skipped === 0 ? noun : `${noun} ${range}`;
		const lines = fillRows([`${label}: ${first}`, ...all.slice(skipped + 1)], width, ' ');
		if (lines.length <= rows || isLast) return {lines, isCut: skipped > 0};
	}
	return {lines: [], isCut: false};
}
