import codePages from 'iconv-lite';
import {readPuzzleFile} from '../../source/input/files/puzzle-file.js';
import {createPuzzle, toDraft} from '../../source/puzzle/puzzle.js';

/** The first puzzle in a file's content, and the notices as one text. */
export function read(content, options = {}) {
	const notices = [];
	const drafts = readPuzzleFile(Buffer.from(content), {
		...options,
		codePages,
		notice: (message) => notices.push(message),
	});
	return {...toDraft(createPuzzle(drafts[0])), drafts, notices: notices.join('\n')};
}
