import {byWorth, type Outline, totalOf} from '../coach/outline.js';
import {idsOf} from '../puzzle/phrases.js';
import {fromTicks, type Puzzle} from '../puzzle/puzzle.js';
import {shorten} from '../puzzle/text.js';

// Writes a plan as one row of crossings and their times, such as "A+B 2, A 1 … C+D 10, the rest 14".

const LONGEST_GROUP = 12;
const SHORTEST_TERM = 'A 1, '.length;

function rowWith(puzzle: Puzzle, outline: Outline, kept: Outline): string {
	const crossings = kept
		.toSorted((one, other) => one.move - other.move)
		.map(({group = [], time, move}, place, inOrder) => {
			const joint = place === 0 ? '' : inOrder[place - 1].move === move - 1 ? ', ' : ' … ';
			return `${joint}${shorten(idsOf(group), LONGEST_GROUP)} ${fromTicks(puzzle, time)}`;
		});
	const rest = totalOf(outline) - totalOf(kept);
	return crossings.join('') + (rest > 0 ? `, the rest ${fromTicks(puzzle, rest)}` : '');
}

/**
 * A row for each plan, with as many crossings named as fit the width. Its numbers add up to the plan's total.
 * The rows name equally many of the crossings that do not differ, so that their ends can be compared.
 */
export function outlineRows(puzzle: Puzzle, outlines: readonly Outline[], width: number): string[] {
	const ranked = outlines.map(byWorth);
	const differing = ranked.map((crossings) => crossings.filter(({differs}) => differs).length);
	const longest = Math.max(...ranked.map(({length}) => length));
	const mostThatCouldFit = Math.floor(width / SHORTEST_TERM) - Math.max(...differing);
	for (let others = Math.min(longest, mostThatCouldFit); ; others--) {
		const rows = ranked.map((crossings, place) =>
			rowWith(puzzle, outlines[place], crossings.slice(0, Math.max(1, differing[place] + others))),
		);
		if (rows.every(({length}) => length <= width) || others <= -longest) return rows;
	}
}
