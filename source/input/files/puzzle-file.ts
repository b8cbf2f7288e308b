import {stripComments} from 'jsonc-parser';
import {InputError} from '../../puzzle/errors.js';
import {checkLineCount} from '../../puzzle/limits.js';
import {counted, listed, quoted} from '../../puzzle/text.js';
import {readContest} from './contest.js';
import {readFound} from './data/draft.js';
import {checkCommas, parseJson, parseYaml, yamlOdds} from './data/parse.js';
import {findPuzzles} from './data/puzzles.js';
import {decode} from './decode.js';
import {CONTESTS, type Contest, type FileDraft, type Format, type Reader} from './reading.js';
import {readText} from './text.js';

/** JSON starts with a bracket, a brace or a comment. But "[1 2 5]" and "{1, 2, 5}" are lists of times. */
const JSON_START = /^(?:\[(?![\d.]+ [\d. ]+\])|\{(?![\d\s,.;]+\})|\/\*)/;

export function contestOf(format?: Format): Contest | undefined {
	return CONTESTS.find((contest) => contest === format);
}

/** Runs `first`, and `second` if that finds bad input. If both fail, throws the error from `first`. */
function orElse<Result>(first: () => Result, second: (() => Result) | false): Result {
	try {
		return first();
	} catch (error) {
		if (!second || !(error instanceof InputError)) throw error;
		try {
			return second();
		} catch {
			throw error;
		}
	}
}

function choose<Puzzle>(puzzles: readonly (Puzzle & {label?: string})[], {puzzle: wanted}: Reader): Puzzle {
	if (wanted === undefined && puzzles.length === 1) return puzzles[0];
	const chosen =
		wanted !== undefined && (puzzles[Number(wanted) - 1] ?? puzzles.find(({label}) => label === wanted));
	if (chosen) return chosen;
	const labels = puzzles.slice(0, 5).flatMap(({label}) => (label ? [quoted(label)] : []));
	const byName = labels.length > 0 ? `, or by a name such as ${listed(labels, 'or')}` : '';
	throw new InputError(
		`The file holds ${counted(puzzles.length, 'puzzle')}. Choose with --puzzle, by number from 1${byName}.`,
	);
}

function readData(documents: readonly unknown[], reader: Reader): FileDraft {
	const found = documents.flatMap((document) => findPuzzles(document, reader));
	if (found.length === 0)
		throw new InputError('The file holds no times. Give each person a number of minutes.');
	return readFound(choose(found, reader), reader);
}

function readOne(text: string, reader: Reader): FileDraft {
	const {format} = reader;
	const code = text.replace(/^[ \t]*(?:\/\/|#).*/gm, '');
	if (format ? format === 'json' : JSON_START.test(code.trimStart())) {
		const json = code.includes('/') ? stripComments(code, ' ') : code;
		// YAML accepts the unquoted keys, single quotes and trailing commas that JSON refuses.
		const documents = orElse(() => [parseJson(json)], !format && (() => parseYaml(json)));
		return readData(documents, reader);
	}

	checkLineCount(text);
	const asText = (): FileDraft => choose([readText(text, reader)], reader);
	const odds = format ? format === 'yaml' && 'sure' : yamlOdds(code, reader.isYaml);
	if (!odds) return asText();
	checkCommas(code, reader);
	const read = orElse<unknown[] | FileDraft>(() => parseYaml(text), odds === 'likely' && asText);
	return Array.isArray(read) ? readData(read, reader) : read;
}

/** Detects a file's format (see docs/formats.md) and reads it. Only contest input gives several puzzles. */
export function readPuzzleFile(bytes: Uint8Array, reader: Reader): FileDraft[] {
	// Text pasted from a chat or a README keeps its code fence.
	const text = decode(bytes, reader).replace(/^```\w*$/gm, '');
	const contest = contestOf(reader.format);
	if (!contest) return [readOne(text, reader)];
	const cases = readContest(text, contest);
	return reader.puzzle === undefined ? cases : [choose(cases, reader)];
}
