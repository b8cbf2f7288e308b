import type {Unread} from '../../../input/files/reading.js';
import {readPasted} from '../../../input/pasted.js';
import {causesOf, describeUnread, hasNumber} from '../../../input/unread.js';
import type {Unit} from '../../../types.js';
import {type EditedLine, insert, lineOf} from '../../components/line-editing.js';
import {FIELDS} from './fields.js';

// Decides what happens to text that is pasted into the "Your own puzzle" form.

/**
 * The form's state: each field's text, the index of the focused field, any warning or error to show, and the
 * parts of the last paste that were not read or were guessed at.
 */
export type Form = {
	lines: readonly EditedLine[];
	focus: number;
	news?: string;
	/** The unit of the times that were pasted. It holds until Times is emptied. */
	unit?: Unit;
	doubts?: {heading: string; items: readonly string[]};
};

const TIMES = 0;
const LONGEST_PASTE = 100_000;

/**
 * The form after a paste. If the text looks like a list, and the focus is on Times or on a field that takes a
 * single number, it is read as a puzzle. Its people are then added to Times, and anything else that it gives,
 * such as a capacity, replaces that field's text. Any other paste is inserted as if it had been typed, so "60
 * 70 80" pasted into Weights stays there.
 */
export function withPaste({lines, focus, unit}: Form, whole: string): Form {
	if (whole.length > LONGEST_PASTE)
		return {lines, focus, unit, news: 'That paste is too long for a puzzle, and was ignored.'};
	const text = whole.trim();
	const hasSeparator = /[\s,;:，、；：。]/.test(text);
	const hasTooManyNumbers = FIELDS[focus].takesOneNumber && /\d\D+\d/.test(text);
	const isList = hasSeparator && (focus === TIMES || hasTooManyNumbers);
	const pasted = isList ? readPasted(text) : undefined;
	if (!pasted || 'fault' in pasted) {
		const news = pasted && `${pasted.fault} Edit the paste here, to read like Ada=1 Ben=2.`;
		return {lines: lines.with(focus, insert(lines[focus], text)), focus, unit, news};
	}

	if (unit && pasted.draft.unit && unit !== pasted.draft.unit)
		return {
			lines,
			focus,
			unit,
			news: `That paste is in ${pasted.draft.unit}, but Times is in ${unit}. Empty Times first.`,
		};

	const filled = lines.map((line, field) => {
		const value = FIELDS[field].write(pasted.draft);
		if (value === undefined || value === '') return line;
		if (field !== TIMES) return lineOf(String(value));
		const gap = (neighbour?: string): string => (neighbour?.trim() ? ' ' : '');
		return insert(line, gap(line.before.at(-1)) + value + gap(line.after.at(0)));
	});
	const {times, start, doubts: inText} = pasted.draft;
	// The text with numbers matters most, and a small window shows only the top of the list.
	const matters = ({text, note}: Unread): number => Number(hasNumber(text) || Boolean(note));
	const unread = inText?.unread.toSorted((one, other) => matters(other) - matters(one)) ?? [];
	const notices = [...pasted.notices, ...(start ? ['The starting position was left out.'] : [])];
	const doubts = inText
		? {heading: 'Not read', items: [...causesOf(inText, times.length), ...unread.map(describeUnread)]}
		: {heading: 'Check the list', items: notices};
	return {
		lines: filled,
		focus: TIMES,
		unit: pasted.draft.unit ?? unit,
		doubts: doubts.items.length > 0 ? doubts : undefined,
	};
}
