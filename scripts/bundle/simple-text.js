// Latin letters, punctuation, arrows, box drawing and the game's few symbols: each is a whole grapheme,
// one column wide. Escape is here so that coloured text qualifies.
// biome-ignore lint/suspicious/noControlCharactersInRegex: see above
export const SIMPLE_TEXT = /^[\u001b\n -~\u00a0-\u00ac\u00ae-\u02ff–…‹›←-↓≈─-▟○●★☆☾✓✗✦✶❯]*$/;
