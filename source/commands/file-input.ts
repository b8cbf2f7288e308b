import {readPuzzleFile} from '../input/files/puzzle-file.js';
import type {FileDraft, ReadOptions} from '../input/files/reading.js';
import {InputError} from '../puzzle/errors.js';
import {labelOf, readFile} from './read-file.js';

/** Reads the puzzles in a file, passes its notices to `notify`, and names the file in any error. */
export function readDraftsFrom(
	path: string,
	options: ReadOptions,
	notify: (message: string) => void,
): FileDraft[] {
	const bytes = readFile(path);
	const notices = new Map<string, 'encoding' | undefined>();
	try {
		const isYaml = /\.ya?ml$/i.test(path);
		const drafts = readPuzzleFile(bytes, {
			...options,
			isYaml,
			notice: (message, kind) => notices.set(message, kind),
		});
		for (const [message, kind] of notices) if (kind || !drafts[0]?.unread) notify(message);
		return drafts;
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		// If the file's encoding had to be guessed, a wrong guess may be what caused the error.
		const isGuessed = !options.encoding && [...notices.values()].includes('encoding');
		const encodingAdvice = isGuessed
			? ' The file is not UTF-8, which may be the cause. Name its encoding with --encoding, such as --encoding cp932 for Japanese.'
			: '';
		for (const [message, kind] of notices) if (kind === 'encoding' && !isGuessed) notify(message);
		const cause = encodingAdvice ? error.withFlags.replace(/(?<![.?])$/, '.') : error.withFlags;
		throw new InputError(`${labelOf(path)}: ${cause}${encodingAdvice}`);
	}
}
