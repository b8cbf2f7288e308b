import stripAnsi from 'strip-ansi';

// The build puts this in place of the string-width package, to make the game start faster.

// Latin letters, punctuation, arrows, box drawing and the game's few symbols, each one column wide.
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff–…‹›←-↓≈─-▟○●★☆☾✓✗✦✶❯]*$/;

/** Loads the real string-width, whose emoji pattern is slow to compile, only for text that needs it. */
export default function stringWidth(text, options) {
	const visible = stripAnsi(text);
	if (NARROW.test(visible)) return visible.length;
	return require('../node_modules/string-width/index.js').default(text, options);
}
