import {InputError} from '../puzzle/errors.js';
import {parseWords} from './arguments.js';
import {readPuzzleFile} from './files/puzzle-file.js';
import type {FileDraft, ReadOptions} from './files/reading.js';

/** The puzzle in pasted text, or why there is none. `isSure` is false if reading it involved a guess. */
export type Pasted = {draft: FileDraft; isSure: boolean} | {fault: string};

/** The notation of the puzzle form's own field, with names for only some of the people: "Ada=1 2 5". */
const PARTLY_NAMED = /^(?=.*=)(?=.*(?:^| )[\d.]+(?: |$))(?:(?:[^\s=,]+=)?[\d.]+(?: +|$))+$/;

/** Turns a spreadsheet's row of names above its row of times into a line for each person. */
function transposed(text: string): string | undefined {
	const [names, times, ...more] = text.split(/[\r\n]+/).map((row) => row.split(/\t|[,;] ?/));
	const isTwoRows =
		times?.length === names.length &&
		more.length === 0 &&
		!names.some((name) => /^[\d.]+$|[ =:]\d/.test(name));
	if (!isTwoRows || names.length < 2 || !times.slice(-2).every((time) => /^\d/.test(time))) return undefined;
	return names.map((name, place) => `${name}\t${times[place]}`).join('\n');
}

/**
 * Reads text pasted into the puzzle form as if it were a file. Where a file would need a flag to say what its
 * commas mean, the form has none, so each meaning is tried in turn.
 */
export function readPasted(pasted: string): Pasted {
	const text = pasted.trim();
	const bytes = new TextEncoder().encode(transposed(text) ?? text);
	const answers: ReadOptions[] = [{}, {decimal: 'comma'}, {format: 'list'}];
	const faults: string[] = [];
	for (const answer of answers) {
		const notices: string[] = [];
		try {
			if (PARTLY_NAMED.test(text)) return {draft: parseWords([text]), isSure: true};
			const [draft] = readPuzzleFile(bytes, {
				...answer,
				firstNumber: 'time',
				notice: (words) => notices.push(words),
			});
			return {draft, isSure: notices.length + faults.length === 0};
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			faults.push(error.message);
		}
	}
	return {fault: faults[0]};
}
