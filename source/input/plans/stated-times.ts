import {duration} from '../../puzzle/phrases.js';
import {fromTicks} from '../../puzzle/puzzle.js';
import type {Run} from '../../puzzle/run.js';
import type {WrittenCrossing} from './script.js';

// Reads and checks the times that a plan gives for its own crossings, as in "A+B (2 min)".

/** "s" and "h" are units only at the end of a bracket, since S and H may be people. */
const PLAN_UNIT = '(?:(?:min(?:ute)?|sec(?:ond)?|hour)s?\\b|(?<=\\d ?)[sh](?=\\)))';
const WORDS = '\\b(?:in|takes?|took|time|total|clock|elapsed|cost|so far)\\b';
/** Where a time starts: after an arrow, punctuation, a word such as "takes" or a name, or before a unit. */
const START = `(?<=[\\p{L}\\d].*(?:[>←→]|<-+)) ?|[([:=]| - |,? ?${WORDS}|,? (?=[\\d.]+ ?${PLAN_UNIT})|(?<=\\p{L}),? (?=\\d)`;
const TAIL = new RegExp(`(?:${START})(?:[\\s\\d.,:;=()[\\]-]|${PLAN_UNIT}|${WORDS})*$`, 'iu');
const LONGEST_PIECE = 200;

/** Separates a crossing from the times written after it: "A+B (2 min)" gives "A+B" and [2]. */
export function splitStated(piece: string): {rest: string; stated: number[]} {
	// In "A (1) + C (4)" the numbers are the people's own times.
	const hasPaces = /\(\d[^()]*\) ?(?:[+&,]|and )/.test(piece);
	const tail = piece.length <= LONGEST_PIECE && !hasPaces ? TAIL.exec(piece) : null;
	if (!tail || !/[\p{L}\d]/u.test(piece.slice(0, tail.index))) return {rest: piece, stated: []};
	const stated = (tail[0].match(/\d*\.?\d+/g) ?? []).map(Number);
	// In "A B -> 3" the arrow only points at the time, so it is dropped and not read as a direction.
	const rest = piece.slice(0, tail.index);
	return {rest: /^ ?[\d.]/.test(tail[0]) ? rest.replace(/(?:-*>|→) ?$/, '') : rest, stated};
}

/** A notice for each crossing whose written time is neither how long it takes nor the total so far. */
export function wrongTimes({puzzle, steps}: Run, crossings: readonly WrittenCrossing[]): string[] {
	return steps.flatMap(({time, elapsed}, index) => {
		const truths = [time, elapsed].map((ticks) => fromTicks(puzzle, ticks));
		const {stated = []} = crossings[index];
		// A single number may be either of those. Two must be the crossing's time and then the total so far.
		const wrong = stated.find((number, place) =>
			stated.length === 2 ? number !== truths[place] : !truths.includes(number),
		);
		if (wrong === undefined) return [];
		return `Move ${index + 1} is marked ${wrong}, but it takes ${duration(puzzle, time)} and the clock then reads ${truths[1]}.`;
	});
}
