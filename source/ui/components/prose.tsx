import {Text} from 'ink';
import type {ReactElement} from 'react';
import wrapAnsi from 'wrap-ansi';
import {widthOf} from '../../output/columns.js';
import {useShell} from '../shell.js';

/** Wraps text into rows. Ink's own wrapping is not used, since it can start a row with a space. */
export function wrapped(text: string, width: number): string[] {
	return text
		.split('\n')
		.flatMap((line) => (widthOf(line) > width ? wrapAnsi(line, width, {hard: true}).split('\n') : line));
}

/** Joins parts with `gap`, as many to a row as fit. A part is split only if it is wider than a whole row. */
export function fillRows(parts: readonly string[], width: number, gap: string): string[] {
	const rows: string[] = [];
	for (const part of parts) {
		const joined = `${rows.at(-1)}${gap}${part}`;
		if (rows.length > 0 && widthOf(joined) <= width) rows[rows.length - 1] = joined;
		else rows.push(...wrapped(part, width));
	}
	return rows;
}

/** Text wrapped to the width of the screen. A screen reader gets it unwrapped. */
export function Prose({children}: {children: string}): ReactElement {
	const {width, settings} = useShell();
	return <Text>{settings.screenReader ? children : wrapped(children, width).join('\n')}</Text>;
}
