export const ENTER = '\r';
export const ESC = '\u001b';
export const UP = '\u001b[A';
export const DOWN = '\u001b[B';
export const RIGHT = '\u001b[C';
export const LEFT = '\u001b[D';
export const END = '\u001b[F';
export const ERASE = '\u007f';

/** The keys for a plan such as "ab a cd". */
export const moves = (plan) => plan.replaceAll(' ', ENTER) + ENTER;

export const PERFECT = moves('ab a cd b ab');
export const ESCORTED = moves('ad a ac a ab');
