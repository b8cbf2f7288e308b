import {readPuzzleFile} from '../input/files/puzzle-file.js';
import type {FileDraft, Notice, ReadOptions} from '../input/files/reading.js';
import {InputError} from '../puzzle/errors.js';
import {labelOf, readFile} from './read-file.js';

const WRONG_ENCODING =
	'The file is not UTF-8, which may be the cause. Name its encoding with --encoding, such as --encoding cp932 for Japanese.';

/** Reads the puzzles in a file, passes its notices to `notify`, and names the file in any error. */
export function readDraftsFrom(path: string, options: ReadOptions, notify: Notice): FileDraft[] {
	const bytes = readFile(path);
	const notices = new Map<string, Parameters<Notice>>();
	const aboutEncoding = (): Parameters<Notice>[] => [...notices.values()].filter(([, , kind]) => kind);
	try {
		const isYaml = /\.ya?ml$/i.test(path);
		const drafts = readPuzzleFile(bytes, {
			...options,
			isYaml,
			notice: (...told) => notices.set(told[0], told),
		});
		for (const told of drafts[0]?.doubts ? aboutEncoding() : notices.values()) notify(...told);
		return drafts;
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		// If the file's encoding had to be guessed, a wrong guess may be what caused the error.
		const isGuessed = !options.encoding && aboutEncoding().length > 0;
		if (!isGuessed) for (const told of aboutEncoding()) notify(...told);
		const advice = [error.advice, isGuessed && WRONG_ENCODING].filter(Boolean).join(' ');
		throw new InputError(`${labelOf(path)}: ${error.message}`, advice);
	}
}
