import {folded, type Outline, type Stretch} from '../coach/outline.js';
import {idsOf} from '../puzzle/phrases.js';
import {type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {shorten} from '../puzzle/text.js';

// Writes the outline of a plan as one row of crossings and their times, such as "A+B 2, A 1, (3 moves) 14".

const LONGEST_GROUP = 12;

/** Writes one stretch of a plan. */
export type Notation = (puzzle: Puzzle, stretch: Stretch) => string;

export const plainly: Notation = (puzzle, {group, moves, time}) =>
	`${group ? shorten(idsOf(group), LONGEST_GROUP) : `(${moves} moves)`} ${toMinutes(puzzle, time)}`;

/** The outline as a row of at most `width` columns, with as few of its crossings folded as that allows. */
export function outlineRow(puzzle: Puzzle, outline: Outline, width: number, notation = plainly): string {
	for (let kept = outline.length; ; kept--) {
		const row = folded(outline, kept)
			.map((stretch) => notation(puzzle, stretch))
			.join(', ');
		if (row.length <= width || kept === 0) return row;
	}
}
