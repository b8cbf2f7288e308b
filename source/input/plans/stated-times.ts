import {minutes} from '../../puzzle/phrases.js';
import {toMinutes} from '../../puzzle/puzzle.js';
import type {Run} from '../../puzzle/run.js';
import type {WrittenCrossing} from './script.js';

const WORDS = '\\b(?:in|takes?|took|time|total|clock|elapsed|cost|so far)\\b';
/** What sets a time off from the people before it: an arrow, a mark, a word, a unit, or a name that is no number. */
const START = `(?<=[\\p{L}\\d].*(?:[>←→]|<-+)) ?|[([:=]| - |,? ?${WORDS}|,? (?=[\\d.]+ ?min)|(?<=\\p{L}),? (?=\\d)`;
const TAIL = new RegExp(`(?:${START})(?:[\\s\\d.,:;=()[\\]-]|min(?:ute)?s?\\b|${WORDS})*$`, 'iu');
const LONGEST_PIECE = 200;

/** Parts a crossing from the time or the clock that is written after it. */
export function splitStated(piece: string): {rest: string; stated: number[]} {
	// In "A (1) + C (4)" the numbers are the people's own times.
	const hasPaces = /\(\d[^()]*\) ?(?:[+&,]|and )/.test(piece);
	const tail = piece.length <= LONGEST_PIECE && !hasPaces ? TAIL.exec(piece) : null;
	if (!tail || !/[\p{L}\d]/u.test(piece.slice(0, tail.index))) return {rest: piece, stated: []};
	const stated = (tail[0].match(/\d*\.?\d+/g) ?? []).map(Number);
	// An arrow that points at a time says nothing of the way that people go.
	const rest = piece.slice(0, tail.index);
	return {rest: /^ ?[\d.]/.test(tail[0]) ? rest.replace(/(?:-*>|→) ?$/, '') : rest, stated};
}

/** A sentence for each crossing whose stated number is neither its time nor the clock after it. */
export function wrongTimes({puzzle, steps}: Run, crossings: readonly WrittenCrossing[]): string[] {
	return steps.flatMap(({time, elapsed}, index) => {
		const truths = [time, elapsed].map((ticks) => toMinutes(puzzle, ticks));
		const {stated = []} = crossings[index];
		// One number may be either. Two are the time and then the clock.
		const wrong = stated.find((number, place) =>
			stated.length === 2 ? number !== truths[place] : !truths.includes(number),
		);
		if (wrong === undefined) return [];
		return `Move ${index + 1} is marked ${wrong}, but it takes ${minutes(puzzle, time)} and the clock then reads ${truths[1]}.`;
	});
}
