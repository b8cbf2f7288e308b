import {parseWords} from '../input/arguments.js';
import {type FileDraft, FORMATS, type Notice, type ReadOptions} from '../input/files/reading.js';
import {parseAmount, parseCapacity, parseChoice} from '../input/numbers.js';
import {REFERENCES, type Reference, rosterOf, splitPeople} from '../input/roster.js';
import {parseStart} from '../input/start.js';
import {parseTwists} from '../input/twists.js';
import {parseUnit} from '../input/units.js';
import {InputError} from '../puzzle/errors.js';
import type {Setup} from '../puzzle/identity.js';
import {checkNameLengths} from '../puzzle/limits.js';
import type {Position} from '../puzzle/position.js';
import {createPuzzle, type Puzzle} from '../puzzle/puzzle.js';
import {checkSolvable} from '../solver/index.js';
import type {Twists} from '../types.js';
import {FILE_FLAGS, type Flags, type Invocation} from './flags.js';
import {warn} from './output.js';
import {labelOf} from './read-file.js';

// Reads a command's puzzle from its arguments or from --file. A "draft" is a puzzle as it was written, before
// it has been checked.

export function readOptionsOf(flags: Flags): ReadOptions {
	return {
		format: parseChoice(flags.format, '--format', FORMATS),
		encoding: flags.encoding,
		decimal: parseChoice(flags.decimal, '--decimal', ['point', 'comma']),
		firstNumber: parseChoice(flags['first-number'], '--first-number', ['count', 'time']),
		settings: parseChoice(flags.settings, '--settings', ['yes', 'no']),
		timeColumn: flags['time-column'],
		nameColumn: flags['name-column'],
		puzzle: flags.puzzle,
		capacity: flags.capacity === undefined ? undefined : parseCapacity(flags.capacity),
		limit: flags.limit === undefined ? undefined : parseAmount(flags.limit, 'The torch limit'),
		unit: flags.unit === undefined ? undefined : parseUnit(flags.unit),
		wantsWeights: flags['max-weight'] !== undefined && flags.weights === undefined,
	};
}

export function referenceOf(flags: Flags): Reference | undefined {
	return parseChoice(flags.by, '--by', REFERENCES);
}

/** The puzzle's twists. A flag replaces the same twist in the file. */
function twistsOf(draft: FileDraft, flags: Flags, notify: Notice): Twists {
	const {weights, 'max-weight': maxWeight, apart, children} = flags;
	const typed = parseTwists(
		draft,
		{weights, maxWeight, apart, children: children?.join('+')},
		referenceOf(flags),
	);
	for (const key of ['apart', 'children'] as const) {
		if (typed[key] && draft.twists?.[key]?.length) notify(`--${key} replaces the file's "${key}".`);
	}
	return {...draft.twists, ...typed};
}

/** Reads the puzzles from the arguments or the file. Flags such as --capacity override what the file says. */
export async function readDrafts(invocation: Invocation, notify: Notice = warn): Promise<FileDraft[]> {
	const {words, flags} = invocation;
	const codePages = flags.encoding ? (await import('iconv-lite')).default : undefined;
	const options = {...readOptionsOf(flags), codePages};
	// With --format and no puzzle, read standard input, as a program in a programming contest would.
	const path = flags.file ?? (options.format && words.length === 0 ? '-' : undefined);
	if (path !== undefined && words.length > 0)
		throw new InputError('Give the puzzle as times or with --file, not both.');
	if (path === undefined && words.length === 0) {
		throw new InputError('No puzzle was given. Give times such as 1 2 5 10, or a file with --file.');
	}
	const stray =
		path === undefined && FILE_FLAGS.find((name) => flags[name] !== undefined && name !== 'format');
	if (stray) throw new InputError(`--${stray} says how to read a file. Give one with --file.`);

	// The file readers and their parsers are large, so they are loaded only when there is a file.
	const drafts: FileDraft[] =
		path === undefined
			? [parseWords(words)]
			: (await import('./file-input.js')).readDraftsFrom(path, options, notify);
	for (const {names} of drafts) checkNameLengths(names);
	const {unit} = options;
	if (unit && drafts[0]?.unit && unit !== drafts[0].unit)
		notify(`The file is in ${drafts[0].unit}, but --unit calls its times ${unit}. They were not converted.`);
	if (path !== undefined && drafts[0]?.doubts) {
		const {questionAbout} = await import('./question.js');
		throw questionAbout(labelOf(path), drafts[0], drafts[0].doubts, options, invocation);
	}
	return drafts.map((draft) => ({
		...draft,
		capacity: options.capacity ?? draft.capacity,
		limit: options.limit ?? draft.limit,
		unit: unit ?? draft.unit,
		twists: twistsOf(draft, flags, notify),
	}));
}

export async function readDraft(invocation: Invocation, notify?: Notice): Promise<FileDraft> {
	const drafts = await readDrafts(invocation, notify);
	if (drafts.length === 1) return drafts[0];
	throw new InputError(
		`The input holds ${drafts.length} cases, and this command takes one. Choose it with --puzzle N.`,
	);
}

function startOf(puzzle: Puzzle, {start}: FileDraft, flags: Flags): Position {
	const torch = parseChoice(flags.torch, '--torch', ['south', 'north']);
	if (flags.north === undefined)
		return parseStart(puzzle, {north: start?.north, torch: torch ?? start?.torch}, 'id');
	const by = referenceOf(flags);
	return parseStart(puzzle, {north: splitPeople(flags.north, rosterOf(puzzle, by)), torch}, by);
}

/**
 * The starting position that the file or the flags give. Throws if there is no way to get everyone across
 * from it.
 */
export function readStart(puzzle: Puzzle, draft: FileDraft, flags: Flags): Position {
	const start = startOf(puzzle, draft, flags);
	checkSolvable(puzzle, start);
	return start;
}

export async function readPuzzle(invocation: Invocation): Promise<Setup> {
	const draft = await readDraft(invocation);
	const puzzle = createPuzzle(draft);
	return {puzzle, start: readStart(puzzle, draft, invocation.flags)};
}
