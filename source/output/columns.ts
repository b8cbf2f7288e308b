import cliTruncate from 'cli-truncate';
import stringWidth from 'string-width';

// Measures, cuts and pads text by its width on a terminal, where one character may take two columns or none.

/** The number of terminal columns that text takes up. Colour codes take none. */
export function widthOf(text: string): number {
	return stringWidth(text);
}

export function clip(text: string, width: number, position: 'end' | 'middle' = 'end'): string {
	return widthOf(text) <= width ? text : cliTruncate(text, Math.max(0, width), {position});
}

/** Makes text exactly `width` columns wide, by cutting it or padding it on the right. */
export function fit(text: string, width: number): string {
	const clipped = clip(text, width);
	return clipped + ' '.repeat(Math.max(0, width - widthOf(clipped)));
}

export function widest(texts: readonly string[]): number {
	return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}
