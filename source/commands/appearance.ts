import isUnicodeSupported from 'is-unicode-supported';
import {toAscii} from '../output/ascii.js';
import type {Flags} from './flags.js';

// Decides from the flags and the environment whether to use colour, Unicode symbols and drawings.

/** Values of TERM for terminals that have colour, but that Node does not recognise. */
const COLOURFUL = /^(?:alacritty|foot|wezterm|tmux|contour|rio|kitty|ghostty)\b/;

export function wantsAscii({ascii}: Flags): boolean {
	const {LC_ALL, LC_CTYPE, LANG, TERM = ''} = process.env;
	const characterSet = /\.([^@]+)/.exec(LC_ALL || LC_CTYPE || LANG || '')?.[1] ?? 'UTF-8';
	// The classic console of Windows has no fallback for a symbol that its font lacks.
	const lacksSymbols = process.platform === 'win32' && process.stdout.isTTY && !isUnicodeSupported();
	return ascii ?? (lacksSymbols || !/^utf-?8$/i.test(characterSet) || /^vt\d/.test(TERM));
}

/** The text as it should be printed: with its symbols replaced by ASCII, if that is wanted. */
export function inChosenSymbols(text: string, flags: Flags): string {
	return wantsAscii(flags) ? toAscii(text) : text;
}

/** Whether to describe things in words and draw nothing, for a screen reader or a dumb terminal. */
export function wantsSentences(flags: Flags): boolean {
	return flags['screen-reader'] ?? (process.env.INK_SCREEN_READER === 'true' || process.env.TERM === 'dumb');
}

export function wantsColour(flags: Flags): boolean {
	// Two variables are hidden from Node's check. CI would make it report no colour, even on a real terminal.
	// So would an empty NO_COLOR, which no-color.org says to ignore.
	const {CI: _ci, NO_COLOR, TERM = '', ...rest} = process.env;
	const environment = {...rest, ...(NO_COLOR && {NO_COLOR}), TERM: COLOURFUL.test(TERM) ? 'xterm' : TERM};
	return !flags['no-color'] && !wantsSentences(flags) && process.stdout.hasColors(16, environment);
}
