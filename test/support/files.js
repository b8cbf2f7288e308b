import {appendFileSync} from 'node:fs';
import codePages from 'iconv-lite';
import {withAdvice} from '../../source/commands/output.js';
import {questionAbout} from '../../source/commands/question.js';
import {readPuzzleFile} from '../../source/input/files/puzzle-file.js';
import {createPuzzle, toDraft} from '../../source/puzzle/puzzle.js';

const SOLVE = {words: [], flags: {}, command: {name: 'solve', flags: []}};
/** How the message starts when prose is in doubt. */
export const QUESTION = /^The file could not be read in full/;

/**
 * Reads `content` as a puzzle file. Returns its first puzzle, all its `drafts`, and the notices as one
 * string. Prose that is in doubt throws the question, as on the command line.
 */
export function read(content, options = {}) {
	// `npm run compare-readings` collects the tests' texts this way.
	if (process.env.LOG_TEXTS && typeof content === 'string' && !options.encoding)
		appendFileSync(process.env.LOG_TEXTS, `${JSON.stringify({text: content, options})}\n`);
	const notices = [];
	const notice = (message, advice) => notices.push(withAdvice(message, advice));
	try {
		const drafts = readPuzzleFile(Buffer.from(content), {...options, codePages, notice});
		if (drafts[0].doubts) throw questionAbout('The file', drafts[0], drafts[0].doubts, options, SOLVE);
		return {...toDraft(createPuzzle(drafts[0])), drafts, notices: notices.join('\n')};
	} catch (error) {
		throw Object.assign(error, {
			message: [withAdvice(error.message, error.advice), ...(error.details ?? [])].join('\n'),
		});
	}
}
