import {describeFact} from '../../coach/facts.js';
import type {Clue} from '../../progress/help-log.js';
import {namesOf} from '../../puzzle/phrases.js';
import type {Hint} from '../components/frame.js';
import {fillRows} from '../components/prose.js';

export const ALL_CLUES: Hint = ['z', 'all clues'];

/** Each sentence comes once, though two tries may have earned it. */
export function describeClues(clues: readonly Clue[]): string[] {
	const describe = (clue: Clue): string =>
		'fact' in clue
			? describeFact(clue.fact)
			: `One try first lost time at move ${clue.move + 1}, by sending ${namesOf(clue.group)}.`;
	return [...new Set(clues.map(describe))];
}

/** As many of the newest clues as fit in `rows`, and always the last. */
export function clueLines(
	clues: readonly Clue[],
	width: number,
	rows: number,
): {lines: string[]; isCut: boolean} {
	const all = describeClues(clues);
	for (const [skipped, first] of all.entries()) {
		const isLast = skipped === all.length - 1;
		const numbers = skipped === 0 ? '' : ` ${isLast ? '' : `${skipped + 1}-`}${all.length}`;
		const lines = fillRows(
			[`Clue${isLast ? '' : 's'}${numbers}: ${first}`, ...all.slice(skipped + 1)],
			width,
			' ',
		);
		if (lines.length <= rows || isLast) return {lines, isCut: skipped > 0};
	}
	return {lines: [], isCut: false};
}
