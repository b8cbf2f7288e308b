/** Each ASCII character, and the drawing characters it stands in for. All are one column wide. */
const STAND_INS: Record<string, string> = {
	'#': '█▇▆▅▄',
	'=': '═━',
	'-': '─–·',
	'|': '│║',
	'+': '╭╮╰╯╤╩╥✓',
	'.': '░☆˙',
	'*': '●★✦✶',
	o: '○',
	'(': '☾',
	'~': '≈…',
	'>': '❯→›',
	'<': '←‹',
	'^': '↑',
	v: '↓',
	x: '✗',
	_: '▁▂▃',
	'?': '\ufffd',
};

const TABLE = new Map(
	Object.entries(STAND_INS).flatMap(([ascii, drawn]) => [...drawn].map((glyph) => [glyph, ascii] as const)),
);

/**
 * Replaces the game's own symbols with ASCII of the same width. Other characters, such as é in a name, are
 * kept.
 */
export function toAscii(text: string): string {
	return text.replace(/[\u00a0-\uffff]/g, (glyph) => TABLE.get(glyph) ?? glyph);
}
