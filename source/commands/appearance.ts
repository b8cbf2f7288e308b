import isUnicodeSupported from 'is-unicode-supported';
import {toAscii} from '../output/ascii.js';
import type {Flags} from './flags.js';

// What the flags and the environment say about how to draw.

/** Terminals with colour that Node does not know by name. */
const COLOURFUL = /^(?:alacritty|foot|wezterm|tmux|contour|rio|kitty|ghostty)\b/;

export function wantsAscii({ascii}: Flags): boolean {
	const {LC_ALL, LC_CTYPE, LANG, TERM = ''} = process.env;
	const characterSet = /\.([^@]+)/.exec(LC_ALL || LC_CTYPE || LANG || '')?.[1] ?? 'UTF-8';
	// The classic console of Windows has no fallback for a symbol that its font lacks.
	const lacksSymbols = process.platform === 'win32' && process.stdout.isTTY && !isUnicodeSupported();
	return ascii ?? (lacksSymbols || !/^utf-?8$/i.test(characterSet) || /^vt\d/.test(TERM));
}

export function spelt(text: string, flags: Flags): string {
	return wantsAscii(flags) ? toAscii(text) : text;
}

export function wantsSentences(flags: Flags): boolean {
	return flags['screen-reader'] ?? (process.env.INK_SCREEN_READER === 'true' || process.env.TERM === 'dumb');
}

export function wantsColour(flags: Flags): boolean {
	// With CI set Node reports no colour, but this is a real terminal. An empty NO_COLOR asks for nothing (no-color.org).
	const {CI: _ci, NO_COLOR, TERM = '', ...rest} = process.env;
	const environment = {...rest, ...(NO_COLOR && {NO_COLOR}), TERM: COLOURFUL.test(TERM) ? 'xterm' : TERM};
	return !flags['no-color'] && !wantsSentences(flags) && process.stdout.hasColors(16, environment);
}
