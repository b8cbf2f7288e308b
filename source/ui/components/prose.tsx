import {Text} from 'ink';
import type {ReactElement} from 'react';
import wrapAnsi from 'wrap-ansi';
import {widthOf} from '../../output/columns.js';
import {useShell} from '../shell.js';

/** Ink's own wrapping can start a line with the space it broke at. */
export function wrapped(text: string, width: number): string[] {
	return text
		.split('\n')
		.flatMap((line) => (widthOf(line) > width ? wrapAnsi(line, width, {hard: true}).split('\n') : line));
}

/** Puts as many parts on a row as fit, and breaks only one that is wider than a row. */
export function fillRows(parts: readonly string[], width: number, gap: string): string[] {
	const rows: string[] = [];
	for (const part of parts) {
		const joined = `${rows.at(-1)}${gap}${part}`;
		if (rows.length > 0 && widthOf(joined) <= width) rows[rows.length - 1] = joined;
		else rows.push(...wrapped(part, width));
	}
	return rows;
}

/** Sentences across the width of the screen. A screen reader gets them unbroken. */
export function Prose({children}: {children: string}): ReactElement {
	const {width, settings} = useShell();
	return <Text>{settings.screenReader ? children : wrapped(children, width).join('\n')}</Text>;
}
