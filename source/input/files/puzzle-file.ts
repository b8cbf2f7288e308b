import {InputError} from '../../puzzle/errors.js';
import {counted, listed, quoted} from '../../puzzle/text.js';
import {readProse} from '../prose/prose.js';
import {readContest} from './contest.js';
import {readFound} from './data/draft.js';
import {findPuzzles, joinGroups} from './data/puzzles.js';
import {type Decoding, decode} from './decode.js';
import {withUnit} from './file-unit.js';
import {layoutOf} from './format.js';
import {readJson} from './json.js';
import {commentsIn, type Lines} from './lines.js';
import {readList} from './list.js';
import {
	type FileDraft,
	GROUPS_JOINED,
	NO_TIMES,
	type Notice,
	type ReadOptions,
	type Units,
} from './reading.js';
import {readTable} from './table/table.js';
import {readYaml} from './yaml.js';

// Hands a file to the one reader for its format (docs/formats.md). That reader's result or error is final.

function choose<Puzzle>(puzzles: readonly (Puzzle & {label?: string})[], wanted?: string): Puzzle {
	if (wanted === undefined && puzzles.length === 1) return puzzles[0];
	const chosen =
		wanted !== undefined && (puzzles[Number(wanted) - 1] ?? puzzles.find(({label}) => label === wanted));
	if (chosen) return chosen;
	const labels = puzzles.slice(0, 5).flatMap(({label}) => (label ? [quoted(label)] : []));
	const byName = labels.length > 0 ? `, or by a name such as ${listed(labels, 'or')}` : '';
	throw new InputError(
		`The file holds ${counted(puzzles.length, 'puzzle')}. If they are one, put everyone in one list.`,
		`Otherwise choose with --puzzle, by number from 1${byName}.`,
	);
}

function noteCapacityInComments(lines: Lines, notice: Notice): void {
	for (const {line} of commentsIn(lines, (text) => /(?:capacity|\bc ?=)\W*\d/i.test(text)))
		notice(`Line ${line} mentions a capacity in a comment, which is not read.`, 'Use --capacity to set it.');
}

/** A JavaScript statement that only gives a name to some objects, as in "const people = [{…}];". */
const DECLARATION = /^(?:export )?(?:const|let|var) \w+ ?= ?((?:\[\s*)?\{[^;=]*[\]}]);?$/;

/** A file's text, without trailing white space, a declaration, or the code fence of a chat or a README. */
export function textOf(bytes: Uint8Array, options: Decoding): string {
	const text = decode(bytes, options);
	// Where tabs separate columns, one at the end of a line marks an empty cell.
	const trailing = /\S *\t[ \t]*\S/.test(text) ? /(?<! ) +$/gm : /(?<![ \t])[ \t]+$/gm;
	return text
		.replace(trailing, '')
		.replace(/^```\w*$/gm, '')
		.replace(/(?<!\n)\n+$/, '')
		.replace(DECLARATION, '$1');
}

/** Only contest input gives several puzzles. */
export function readPuzzleFile(bytes: Uint8Array, options: ReadOptions & {notice: Notice}): FileDraft[] {
	const {format, puzzle, capacity, notice} = options;
	const text = textOf(bytes, options);
	const layout = layoutOf(text, options);
	const units: Units = {headings: []};
	const shared = {...options, units};
	if ('lines' in layout && layout.lines) {
		if (capacity === undefined) noteCapacityInComments(layout.lines, notice);
		for (const comment of commentsIn(layout.lines, (line) =>
			/\bin (?:seconds|hours|ms|days)\W?$/i.test(line),
		))
			units.headings.push(comment.text);
	}

	const only = (draft: FileDraft): FileDraft[] => [withUnit(choose([draft], puzzle), shared)];
	const fromData = (documents: unknown[]): FileDraft[] => {
		const found = documents.flatMap((document) => findPuzzles(document, options.timeColumn));
		if (found.length === 0) throw new InputError(NO_TIMES);
		const joined = puzzle === undefined && joinGroups(found);
		if (joined) notice(GROUPS_JOINED);
		return [withUnit(readFound(joined || choose(found, puzzle), shared), shared)];
	};
	switch (layout.format) {
		case 'list':
			return only(readList(layout.numbers, shared));
		case 'table':
			return only(readTable(layout.lines, layout.delimiter, shared));
		case 'prose':
			return only(readProse(layout.lines, shared));
		case 'json':
			return fromData(readJson(text, format === 'json'));
		case 'yaml':
			return fromData(readYaml(text, options.decimal));
		case 'contest': {
			const cases = readContest(text, layout.contest);
			return puzzle === undefined ? cases : [choose(cases, puzzle)];
		}
	}
}
