import type {Unread} from '../../../input/files/reading.js';
import {readPasted} from '../../../input/pasted.js';
import {isWeighty} from '../../../input/unread.js';
import {type EditedLine, insert, lineOf} from '../../components/line-editing.js';
import {FIELDS} from './fields.js';

// Decides what happens to text that is pasted into the "Your own puzzle" form.

/**
 * The form's state: each field's text, the index of the focused field, any warning or error to show, and the
 * parts of the last paste that were not read.
 */
export type Form = {lines: readonly EditedLine[]; focus: number; news?: string; unread?: readonly Unread[]};

const TIMES = 0;
const LONGEST_PASTE = 100_000;

/**
 * The form after a paste. If the text looks like a list, and the focus is on Times or on a field that takes a
 * single number, it is read as a puzzle. Its people are then added to Times, and anything else that it gives,
 * such as a capacity, replaces that field's text. Any other paste is inserted as if it had been typed, so "60
 * 70 80" pasted into Weights stays there.
 */
export function withPaste({lines, focus}: Form, whole: string): Form {
	if (whole.length > LONGEST_PASTE)
		return {lines, focus, news: 'That paste is too long for a puzzle, and was ignored.'};
	const text = whole.trim();
	const hasSeparator = /[\s,;:]/.test(text);
	const hasTooManyNumbers = FIELDS[focus].takesOneNumber && /\d\D+\d/.test(text);
	const isList = hasSeparator && (focus === TIMES || hasTooManyNumbers);
	const pasted = isList ? readPasted(text) : undefined;
	if (!pasted || 'fault' in pasted) {
		// The error may end with advice about a command-line flag. The form has no flags, so that is cut off.
		const reason = pasted?.fault.replace(/ [^.]*--[a-z].*/, '');
		const news = pasted && `${reason} Edit the paste here, to read like Ada=1 Ben=2.`;
		return {lines: lines.with(focus, insert(lines[focus], text)), focus, news};
	}

	const filled = lines.map((line, field) => {
		const value = FIELDS[field].write(pasted.draft);
		if (value === undefined || value === '') return line;
		if (field !== TIMES) return lineOf(String(value));
		const gap = (neighbour?: string): string => (neighbour?.trim() ? ' ' : '');
		return insert(line, gap(line.before.at(-1)) + value + gap(line.after.at(0)));
	});
	const {unread} = pasted.draft;
	if (unread)
		return {
			lines: filled,
			focus: TIMES,
			unread: unread.toSorted((one, other) => Number(isWeighty(other)) - Number(isWeighty(one))),
		};
	const isWhole = pasted.isSure && !pasted.draft.start;
	return {
		lines: filled,
		focus: TIMES,
		news: isWhole ? undefined : 'Check the list: part of the paste was unclear, or left out.',
	};
}
