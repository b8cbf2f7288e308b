import cliTruncate from 'cli-truncate';
import stringWidth from 'string-width';

/** The terminal columns that text takes up, colours aside. */
export function widthOf(text: string): number {
	return stringWidth(text);
}

export function clip(text: string, width: number): string {
	return widthOf(text) <= width ? text : cliTruncate(text, Math.max(0, width));
}

/** Exactly `width` columns: cut, or padded on the right. */
export function fit(text: string, width: number): string {
	const clipped = clip(text, width);
	return clipped + ' '.repeat(Math.max(0, width - widthOf(clipped)));
}

export function widest(texts: readonly string[]): number {
	return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}
