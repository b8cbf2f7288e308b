import {printable} from '../../puzzle/text.js';

/** A line of text, split at its cursor. */
export type EditedLine = {before: string; after: string};

export const lineOf = (text: string): EditedLine => ({before: text, after: ''});

export const textOf = ({before, after}: EditedLine): string => before + after;

/** The whole visible character (grapheme) at an index, such as a letter together with its accent. */
function characterAt(text: string, index: number): string {
	return new Intl.Segmenter().segment(text).containing(index)?.segment ?? '';
}

export const nextCharacter = ({after}: EditedLine): string => characterAt(after, 0);

export function insert({before, after}: EditedLine, text: string): EditedLine {
	return {before: before + printable(text), after};
}

/**
 * Applies a key to the line, with the same shortcuts as a Unix shell. `text` is what the key types, if
 * anything. Returns undefined for a key that neither edits nor types.
 */
export function edit(line: EditedLine, key: string, text: string): EditedLine | undefined {
	const {before, after} = line;
	const previousStart = (): number => before.length - characterAt(before, before.length - 1).length;
	// Words are separated by spaces or commas.
	const spaced = before.replaceAll(',', ' ');
	const wordStart = spaced.trimEnd().lastIndexOf(' ') + 1;
	switch (key) {
		case 'left':
		case 'ctrl+b':
			return {before: before.slice(0, previousStart()), after: before.slice(previousStart()) + after};
		case 'right':
		case 'ctrl+f':
			return {before: before + nextCharacter(line), after: after.slice(nextCharacter(line).length)};
		case 'word-left':
			return {before: before.slice(0, wordStart), after: before.slice(wordStart) + after};
		case 'word-right': {
			const [word] = /^[ ,]*[^ ,]*/.exec(after) ?? [''];
			return {before: before + word, after: after.slice(word.length)};
		}
		case 'home':
		case 'ctrl+a':
			return {before: '', after: before + after};
		case 'end':
		case 'ctrl+e':
			return lineOf(before + after);
		case 'erase':
			return {before: before.slice(0, previousStart()), after};
		case 'delete':
			return {before, after: after.slice(nextCharacter(line).length)};
		case 'ctrl+u':
			return {before: '', after};
		case 'ctrl+k':
			return lineOf(before);
		case 'ctrl+w':
			return {before: before.slice(0, wordStart), after};
		default:
			return text ? insert(line, text) : undefined;
	}
}
