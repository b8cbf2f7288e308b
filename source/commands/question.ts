import type {Doubts, FileDraft, Unread} from '../input/files/reading.js';
import {hasTimeInParts} from '../input/numbers.js';
import {causesOf, describeUnread, hasNumber} from '../input/unread.js';
import {InputError} from '../puzzle/errors.js';
import {DEFAULT_CAPACITY, type PuzzleDraft} from '../puzzle/puzzle.js';
import {counted, listed} from '../puzzle/text.js';
import type {Invocation} from './flags.js';
import {offeredCommand} from './offered-command.js';

// The question about prose that could not be read in full. It shows what was read and what was not, and offers
// a command for the puzzle that was read.

type Settings = Pick<PuzzleDraft, 'capacity' | 'limit'>;

const MOST_IN_A_COMMAND = 30;
/** Past this many people or unread clauses, the rest are only counted and no command is offered. */
const MOST_SHOWN = 200;
const ASSUMED = `The bridge was only assumed to hold ${DEFAULT_CAPACITY}.`;
const ONLY_CAPACITY =
	'If the text says otherwise, -c settles it: run your own command again with -c and that number.';
const LABEL_WIDTH = '  No number: '.length;

function describeRead(
	{times, names, capacity, limit, unit = 'minutes'}: PuzzleDraft,
	flags: Settings,
): string {
	const people = times.slice(0, MOST_SHOWN).map((time, place) => {
		const name = names?.[place];
		return name ? `${name.includes(' ') ? `"${name}"` : name}=${time}` : String(time);
	});
	if (times.length > MOST_SHOWN) people.push(`and ${times.length - MOST_SHOWN} more`);
	const setting = (inFile?: number, inFlag?: number): string | number | undefined =>
		inFile && inFlag && inFile !== inFlag
			? `${inFlag} (your flag overrides the text's ${inFile})`
			: (inFlag ?? inFile);
	const torch = setting(limit, flags.limit);
	const bridge = `on a bridge that holds ${setting(capacity, flags.capacity) ?? DEFAULT_CAPACITY}`;
	return `${people.join(' ') || 'nobody'}${unit === 'minutes' ? '' : ` (in ${unit})`}, ${bridge}${torch ? `, with a torch that lasts ${torch}` : ''}`;
}

function unreadLines(unread: readonly Unread[]): string[] {
	const lines = unread.slice(0, MOST_SHOWN).map((part) => `line ${part.line}, ${describeUnread(part)}`);
	return unread.length > MOST_SHOWN
		? [...lines, `and ${counted(unread.length - MOST_SHOWN, 'more phrase')}`]
		: lines;
}

function remedyLines(draft: FileDraft, {unread, isOnlyCapacity}: Doubts, invocation: Invocation): string[] {
	const {times} = draft;
	// A command with only the other times would invite a mix of units.
	if (unread.some(({text}) => hasTimeInParts(text)))
		return [
			'Correct the times in the text, or start a line with # to leave it out. Then run your command again.',
		];
	if (times.length === 0)
		return [
			'Run your command again without --file, and type the puzzle after it.',
			'Write it like this: Ann=1 Bo=2 Cy=5 --capacity 3',
		];
	if (times.length > MOST_IN_A_COMMAND || unread.length > MOST_SHOWN)
		return [
			'Edit the text so that each line is a person (Name=5) or a setting (capacity 3).',
			'Start any other line with #.',
		];
	const {line, leftOut} = offeredCommand(draft, invocation);
	const isAssumed = (draft.capacity ?? invocation.flags.capacity) === undefined;
	const lacksLimit =
		invocation.command.flags.includes('limit') &&
		(draft.limit ?? invocation.flags.limit) === undefined &&
		unread.some(({text}) => hasNumber(text)) &&
		!isOnlyCapacity;
	const again =
		leftOut.length > 0 ? ` with your ${listed(leftOut.map((flag) => `--${flag}`))} added again` : '';
	return [
		`If that is your puzzle, run${again && ` this${again}`}:`,
		`  ${line}`,
		'If not, correct that command first. To add a person, write Name=5, or "Mary Ann=5".',
		...(lacksLimit
			? [
					`If the text says how long the torch lasts, add --limit and the number of ${draft.unit ?? 'minutes'}.`,
				]
			: []),
		...(isAssumed
			? [`${ASSUMED} ${isOnlyCapacity ? ONLY_CAPACITY : 'If it holds more, add -c and the number.'}`]
			: []),
	];
}

/** `flags` has the settings that the user gave as flags, which override those in the text. */
export function questionAbout(
	label: string,
	draft: FileDraft,
	doubts: Doubts,
	flags: Settings,
	invocation: Invocation,
): InputError {
	const section = (title: string, lines: readonly string[]): string[] =>
		lines.map((line, place) => (place === 0 ? `  ${title}:` : '').padEnd(LABEL_WIDTH) + line);
	const {unread, numbering} = doubts;
	return new InputError(`${label} could not be read in full.`, '', [
		...causesOf(doubts, draft.times.length),
		...section('Read', [describeRead(draft, flags)]),
		...section('Not read', unreadLines(unread.filter(({text}) => hasNumber(text)))),
		// These have no number that we know, but one may give a time in the words of another language.
		...section('No number', unreadLines(unread.filter(({text}) => !hasNumber(text)))),
		...section('Numbering', numbering.length > 0 ? [numbering.slice(0, MOST_SHOWN).join(' ')] : []),
		...remedyLines(draft, doubts, invocation),
	]);
}
