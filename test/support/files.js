import codePages from 'iconv-lite';
import {readPuzzleFile} from '../../source/input/files/puzzle-file.js';
import {createPuzzle, toDraft} from '../../source/puzzle/puzzle.js';

/**
 * Reads `content` as a puzzle file. Returns its first puzzle, all its `drafts`, and the notices as one
 * string.
 */
export function read(content, options = {}) {
	const notices = [];
	const notice = (message) => notices.push(message);
	try {
		const drafts = readPuzzleFile(Buffer.from(content), {...options, codePages, notice});
		return {...toDraft(createPuzzle(drafts[0])), drafts, notices: notices.join('\n')};
	} catch (error) {
		// An error may have a second wording that mentions flags. The command line prints that one, so test it.
		throw Object.assign(error, {message: error.withFlags ?? error.message});
	}
}
