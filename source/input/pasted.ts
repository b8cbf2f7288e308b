import {InputError} from '../puzzle/errors.js';
import {parseWords} from './arguments.js';
import {readPuzzleFile} from './files/puzzle-file.js';
import type {FileDraft, ReadOptions} from './files/reading.js';

/** A paste gives a puzzle, or the reason that it does not. `isSure` is false if the reader had anything to say about it. */
export type Pasted = {draft: FileDraft; isSure: boolean} | {fault: string};

/** The form's own notation, in which only some people need have a name: Ada=1 2 5. */
const PARTLY_NAMED = /^(?=.*=)(?=.*(?:^| )[\d.]+(?: |$))(?:(?:[^\s=,]+=)?[\d.]+(?: +|$))+$/;

/** Turns a spreadsheet's row of names above its row of times into a line for each person. */
function turned(text: string): string | undefined {
	const [names, times, ...more] = text.split(/[\r\n]+/).map((row) => row.split(/\t|[,;] ?/));
	const isTwoRows =
		times?.length === names.length &&
		more.length === 0 &&
		!names.some((name) => /^[\d.]+$|[ =:]\d/.test(name));
	if (!isTwoRows || names.length < 2 || !times.slice(-2).every((time) => /^\d/.test(time))) return undefined;
	return names.map((name, place) => `${name}\t${times[place]}`).join('\n');
}

/** Reads a paste as a file is read. The form has no flags, so a doubt about commas is settled by trying each answer. */
export function readPasted(pasted: string): Pasted {
	const text = pasted.trim();
	const bytes = new TextEncoder().encode(turned(text) ?? text);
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
