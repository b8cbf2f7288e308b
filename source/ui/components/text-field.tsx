import cliTruncate from 'cli-truncate';
import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import wrapAnsi from 'wrap-ansi';
import {clip, widthOf} from '../../output/columns.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {type EditedLine, nextCharacter, textOf} from './line-editing.js';

const LABEL_WIDTH = 16;
const MOST_ROWS = 3;

/**
 * Draws the line with its cursor. A line longer than `room` is cut down to the part around the cursor.
 * Without colour, the cursor is drawn as "|", or as "_" at the end of the line.
 */
function withCursor(line: EditedLine, room: number, hasColour: boolean): string {
	const under = hasColour ? nextCharacter(line) : '';
	const cursor = hasColour ? paint.solid(under || ' ') : line.after ? '|' : '_';
	const rest = line.after.slice(under.length, 2 * room);
	const after = clip(rest, Math.max(room >> 2, room - widthOf(line.before.slice(-room))));
	const before = cliTruncate(line.before.slice(-2 * room), room - widthOf(after), {position: 'start'});
	return before + cursor + after;
}

/** The rows that a field takes while it has the focus. */
export function rowsOfField(line: EditedLine, width: number): number {
	return Math.min(MOST_ROWS, Math.ceil((widthOf(textOf(line).slice(0, 1000)) + 1) / (width - LABEL_WIDTH)));
}

type Props = {label: string; line: EditedLine; isFocused: boolean};

export function TextField({label, line, isFocused}: Props): ReactElement {
	const {width, settings} = useShell();
	if (settings.screenReader) {
		const cursor =
			isFocused && line.after ? `\nCursor before ${nextCharacter(line).trim() || 'a space'}.` : '';
		return <Text>{`${isFocused ? 'Editing ' : ''}${label}: ${textOf(line)}${cursor}`}</Text>;
	}

	const columns = width - LABEL_WIDTH;
	const text = isFocused
		? withCursor(line, (columns - 1) * MOST_ROWS - 1, settings.colour)
		: clip(textOf(line).slice(0, 2 * columns), columns);
	return (
		<Box>
			<Box width={LABEL_WIDTH} flexShrink={0}>
				<Text>{isFocused ? paint.chosen(`❯ ${label}`) : `  ${label}`}</Text>
			</Box>
			<Text>{wrapAnsi(text, columns, {hard: true, wordWrap: false, trim: false})}</Text>
		</Box>
	);
}
