import {readContest} from './contest.js';
import {decode} from './decode.js';
import {readJson} from './json.js';
import {CONTESTS, type Contest, type FileDraft, type Format, type Reader} from './reading.js';
import {readText} from './text.js';

export function contestOf(format?: Format): Contest | undefined {
	return CONTESTS.find((contest) => contest === format);
}

/** The puzzles in a file: one, unless it is a contest's list of cases. docs/formats.md has the rules. */
export function readPuzzleFile(bytes: Uint8Array, reader: Reader): FileDraft[] {
	// Text pasted from a chat or a README keeps its code fence.
	const text = decode(bytes, reader).replace(/^```\w*$/gm, '');
	const contest = contestOf(reader.format);
	if (contest) return readContest(text, contest);
	const code = text.replace(/^[ \t]*(?:\/\/|#).*/gm, '');
	const isJson = reader.format ? reader.format === 'json' : /^[[{]/.test(code.trimStart());
	return [isJson ? readJson(code, reader) : readText(text, reader)];
}
