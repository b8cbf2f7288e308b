import {readPasted} from '../../../input/pasted.js';
import {type EditedLine, insert, lineOf} from '../../components/line-editing.js';
import {FIELDS} from './fields.js';

export type Form = {lines: readonly EditedLine[]; focus: number; news?: string};

const TIMES = 0;
const LONGEST_PASTE = 100_000;

/** A list of people goes to the times, unless the field in hand takes a list of its own. Anything else is typed in. */
export function withPaste({lines, focus}: Form, whole: string): Form {
	if (whole.length > LONGEST_PASTE)
		return {lines, focus, news: 'That paste is too long for a puzzle, and was ignored.'};
	const text = whole.trim();
	const isList =
		/[\s,;:]/.test(text) && (focus === TIMES || (FIELDS[focus].takesOneNumber && /\d\D+\d/.test(text)));
	const pasted = isList ? readPasted(text) : undefined;
	if (!pasted || 'fault' in pasted) {
		// Advice about a flag is of no use in the form.
		const reason = pasted?.fault.replace(/ [^.]*--[a-z].*/, '');
		const news = pasted && `${reason} Edit the paste here, to read like Ada=1 Ben=2.`;
		return {lines: lines.with(focus, insert(lines[focus], text)), focus, news};
	}

	const filled = lines.map((line, field) => {
		const value = FIELDS[field].write(pasted.draft);
		if (value === undefined) return line;
		if (field !== TIMES) return lineOf(String(value));
		const gap = (neighbour?: string): string => (neighbour?.trim() ? ' ' : '');
		return insert(line, gap(line.before.at(-1)) + value + gap(line.after.at(0)));
	});
	const isWhole = pasted.isSure && !pasted.draft.start;
	return {
		lines: filled,
		focus: TIMES,
		news: isWhole ? undefined : 'Check the list: part of the paste was unclear, or left out.',
	};
}
