import {InputError} from '../puzzle/errors.js';
import {parseWords} from './arguments.js';
import {layoutOf} from './files/format.js';
import {readPuzzleFile, textOf} from './files/puzzle-file.js';
import type {FileDraft, ReadOptions} from './files/reading.js';

/** The puzzle in pasted text, or why there is none. `notices` has the guesses that reading it involved. */
export type Pasted = {draft: FileDraft; notices: string[]} | {fault: string};

/** The notation of the puzzle form's own field, with names for only some of the people: "Ada=1 2 5". */
const PARTLY_NAMED = /^(?=.*=)(?=.*(?:^| )[\d.]+(?: |$))(?:(?:[^\s=,]+=)?[\d.]+(?: +|$))+$/;

/**
 * Reads text pasted into the puzzle form as if it were a file. Where a file would need a flag to say what its
 * numbers and commas mean, the form has none, so each meaning is tried in turn.
 */
export function readPasted(pasted: string): Pasted {
	const text = pasted.trim();
	const bytes = new TextEncoder().encode(text);
	const answers: ReadOptions[] = [{}, {decimal: 'comma'}];
	const faults: string[] = [];
	for (const answer of answers) {
		const notices: string[] = [];
		const options = {...answer, firstNumber: 'time', notice: (words: string) => notices.push(words)} as const;
		try {
			if (PARTLY_NAMED.test(text)) return {draft: parseWords([text]), notices};
			if (answer.decimal && layoutOf(textOf(bytes, options), options).format === 'list')
				answers.push({format: 'list'});
			const [draft] = readPuzzleFile(bytes, options);
			return {
				draft,
				notices: faults.length > 0 ? ['The commas could mean two things.', ...notices] : notices,
			};
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			faults.push(error.message);
		}
	}
	return {fault: faults[0]};
}
