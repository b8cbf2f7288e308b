import {byWorth, type Outline, type Stretch, totalOf} from '../coach/outline.js';
import {idsOf} from '../puzzle/phrases.js';
import {type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {shorten} from '../puzzle/text.js';

// Writes a plan as one row of crossings and their times, such as "A+B 2, A 1 … C+D 10, the rest 14".

const LONGEST_GROUP = 12;
const SHORTEST_TERM = 'A 1, '.length;

/** With `isMarked`, a walk back is called one, and the crossings that differ are in brackets. */
type Style = {width: number; isMarked?: boolean};

function rowWith(puzzle: Puzzle, outline: Outline, kept: readonly Stretch[], {isMarked}: Style): string {
	const term = (words: string, time: number, differs = false): string =>
		differs ? `[${words} ${toMinutes(puzzle, time)}]` : `${words} ${toMinutes(puzzle, time)}`;
	const crossings = outline.map((stretch, place) => {
		const {group, from, time, unmatched} = stretch;
		if (!group || !kept.includes(stretch)) return '';
		const joint = place === 0 ? '' : kept.includes(outline[place - 1]) ? ', ' : ' … ';
		const direction = isMarked && from === 'north' ? ' back' : '';
		return joint + term(shorten(idsOf(group), LONGEST_GROUP) + direction, time, isMarked && unmatched > 0);
	});
	const left = outline.filter((stretch) => !kept.includes(stretch));
	const differing = isMarked ? left.reduce((sum, {unmatched}) => sum + unmatched, 0) : 0;
	const rest = totalOf(left) - differing;
	const terms = [
		crossings.join(''),
		differing > 0 && term('others', differing, true),
		rest > 0 && term('the rest', rest),
	];
	return terms.filter(Boolean).join(', ');
}

/**
 * A row for each plan, with as many crossings named as fit the width. Its numbers add up to the plan's total.
 * The rows name equally many of the crossings that do not differ, so that their ends can be compared.
 */
export function outlineRows(puzzle: Puzzle, outlines: readonly Outline[], style: Style): string[] {
	const ranked = outlines.map(byWorth);
	const differing = ranked.map((crossings) => crossings.filter(({unmatched}) => unmatched > 0).length);
	const longest = Math.max(...ranked.map(({length}) => length));
	const mostThatCouldFit = Math.floor(style.width / SHORTEST_TERM) - Math.max(...differing);
	for (let others = Math.min(longest, mostThatCouldFit); ; others--) {
		const rows = ranked.map((crossings, place) =>
			rowWith(puzzle, outlines[place], crossings.slice(0, Math.max(1, differing[place] + others)), style),
		);
		if (rows.every(({length}) => length <= style.width) || others <= -longest) return rows;
	}
}
