import {byWorth, type Outline, type Stretch, totalOf} from '../coach/outline.js';
import {idsOf} from '../puzzle/phrases.js';
import {type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {shorten} from '../puzzle/text.js';

// Writes a plan as one row of crossings and their times, such as "A+B 2, A 1 … C+D 10, the rest 14".

const LONGEST_GROUP = 12;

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

/** A row that names as many crossings as fit its width. Its numbers always add up to the plan's total. */
export function outlineRow(puzzle: Puzzle, outline: Outline, style: Style): string {
	const crossings = byWorth(outline);
	for (let count = crossings.length; ; count--) {
		const row = rowWith(puzzle, outline, crossings.slice(0, count), style);
		if (row.length <= style.width || count === 0) return row;
	}
}
