export const ENTER = '\r';
export const ESC = '\u001b';
export const UP = '\u001b[A';
export const DOWN = '\u001b[B';
export const RIGHT = '\u001b[C';
export const LEFT = '\u001b[D';
export const HOME = '\u001b[H';
export const END = '\u001b[F';
export const PAGE_UP = '\u001b[5~';
export const PAGE_DOWN = '\u001b[6~';
export const WORD_LEFT = '\u001b[1;5D';
export const WORD_RIGHT = '\u001b[1;5C';
export const ERASE = '\u007f';
/** The Delete key as the app receives it: keyboard.ts turns its escape sequence into Ctrl+D. */
export const DELETE = '\u0004';
export const CTRL_C = '\u0003';

export const pasted = (text) => `${ESC}[200~${text}${ESC}[201~`;

/** The keys for a plan such as "ab a cd". */
export const moves = (plan) => plan.replaceAll(' ', ENTER) + ENTER;

/** The keys for a best plan for the puzzle 1 2 5 10, which takes 17 minutes. */
export const PERFECT = moves('ab a cd b ab');
/** The keys for the plan in which the fastest person escorts each of the others, which takes 19. */
export const ESCORTED = moves('ad a ac a ab');

/** The keys for a run's moves. */
export const keysOf = ({steps}) =>
	moves(steps.map(({group}) => group.map(({id}) => id.toLowerCase()).join('')).join(' '));
