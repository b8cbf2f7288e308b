import {createContext, useContext} from 'react';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import type {Store} from '../progress/store.js';
import type {Random} from '../puzzle/random.js';
import type {Answer} from './answers.js';
import type {ReadingPause} from './reading-pause.js';
import type {Route} from './routes.js';

// The "shell" is what the app provides to every screen: navigation, settings, saved progress and the size of
// the window. This file has its types and the React contexts that screens read.

export type DisplaySettings = {ascii: boolean; animation: boolean; colour: boolean; screenReader: boolean};
export type Size = {columns: number; rows: number};

/** Pasted text reaches the app as one key that starts with this character, which no keyboard has. */
export const PASTED = '\ufdd0';

/** All that the app needs from the terminal it runs in. */
export type Host = {
	size: () => Size;
	onResize: (listener: () => void) => void;
	/** Tells the terminal that the last key has been handled and drawn, so that it may send the next. */
	readyForKey: () => void;
	/** Tells the terminal whether the player is typing in a text field, where letters and pastes are text. */
	setTyping: (isTyping: boolean) => void;
	/**
	 * Sets text to print when the game exits, so that it stays in the terminal's scrollback. A later text of
	 * the same kind replaces an earlier one, and no text removes it.
	 */
	leaveBehind: (kind: 'score' | 'share' | 'saving', text?: string) => void;
	copy: (text: string) => void;
	now: () => Date;
	quit: () => void;
};

export type Navigation = {
	/**
	 * Opens a screen on top of the current one. If it would give away an answer, the player is asked first.
	 * If the player got here by pressing a letter, pass it as `letter`. Pressing it again then means yes.
	 */
	open: (route: Route, letter?: string) => void;
	replace: (route: Route) => void;
	back: () => void;
	home: () => void;
};

/**
 * A question such as "Show the answer?" that is waiting for a reply. Pressing `letter` calls `confirm`, and
 * any other key cancels the question.
 */
export type Question = {paragraphs: string[]; letter: string; confirm: () => void};

/** What every screen can reach. `width` and `height` are the room inside the margins. */
export type Shell = Navigation & {
	host: Host;
	settings: DisplaySettings;
	store: Store;
	random: Random;
	/** The local date. */
	today: string;
	/** The heuristics named on the command line. The Lab and the ranking include them. */
	named: readonly NamedHeuristic[];
	/**
	 * Calls `show` once the player may see an answer. If they have solved the puzzle, or have had help with it
	 * today, it is called immediately. Otherwise they are first asked "Show the answer?". `letter` is as for
	 * `open`.
	 */
	askFor: (answer: Answer, letter: string | undefined, show: () => void) => void;
	question?: Question;
	readingPause: ReadingPause;
	/** What `useRemembered` keeps after a screen has closed. */
	memory: Map<string, unknown>;
	width: number;
	height: number;
	/** Whether the window is tall enough for screens to use their more spacious layouts. */
	isRoomy: boolean;
};

export const ShellContext = createContext<Shell | undefined>(undefined);

/**
 * False while a screen is covered by another, or hidden because the window is too small. The screen stays
 * mounted, to keep its state, but takes no keys.
 */
export const ActiveContext = createContext(true);

/** The number of rows that the enclosing `Frame` has left for its children. */
export const RoomContext = createContext(Number.POSITIVE_INFINITY);

export function useShell(): Shell {
	const shell = useContext(ShellContext);
	if (!shell) throw new Error('A screen was drawn outside the app.');
	return shell;
}
