import codePages from 'iconv-lite';
import {readPuzzleFile} from '../../source/input/files/puzzle-file.js';
import {createPuzzle, toDraft} from '../../source/puzzle/puzzle.js';

/** The first puzzle in a file's content, and the notices as one text. */
export function read(content, options = {}) {
	const notices = [];
	const notice = (message) => notices.push(message);
	try {
		const drafts = readPuzzleFile(Buffer.from(content), {...options, codePages, notice});
		return {...toDraft(createPuzzle(drafts[0])), drafts, notices: notices.join('\n')};
	} catch (error) {
		// The command line gives an error's wording with flags, so that is the one to test.
		throw Object.assign(error, {message: error.withFlags ?? error.message});
	}
}
