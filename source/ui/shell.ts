import {createContext, useContext} from 'react';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import type {Store} from '../progress/store.js';
import type {Random} from '../puzzle/random.js';
import type {Answer} from './answers.js';
import type {Route} from './routes.js';

export type DisplaySettings = {ascii: boolean; animation: boolean; colour: boolean; screenReader: boolean};
export type Size = {columns: number; rows: number};

/** Pasted text reaches the app as one key that starts with this character, which no keyboard has. */
export const PASTED = '\ufdd0';

/** All that the app needs from the terminal it runs in. */
export type Host = {
	size: () => Size;
	onResize: (listener: () => void) => void;
	readyForKey: () => void;
	setTyping: (isTyping: boolean) => void;
	/** The latest text of each kind stays in the scrollback. */
	leaveBehind: (kind: 'score' | 'share', text: string) => void;
	copy: (text: string) => void;
	now: () => Date;
	quit: () => void;
};

export type Navigation = {
	/** If the screen would give away an answer, the player is asked first. `letter` is the key that opened it, if a letter did. */
	open: (route: Route, letter?: string) => void;
	replace: (route: Route) => void;
	back: () => void;
	home: () => void;
};

/** "Show the answer?", while it waits for a reply. Pressing `letter` calls `confirm`, and any other key cancels it. */
export type Question = {paragraphs: string[]; letter: string; confirm: () => void};

/** What every screen can reach. `width` and `height` are the room inside the margins. */
export type Shell = Navigation & {
	host: Host;
	settings: DisplaySettings;
	store: Store;
	random: Random;
	/** The local date. */
	today: string;
	/** Heuristics from the command line, which head the Lab's list. */
	named: readonly NamedHeuristic[];
	/**
	 * Calls `show` once the player may see an answer: at once if that costs them nothing, or else when they say yes to the
	 * question. `letter` is the key that asked, if a letter did.
	 */
	askFor: (answer: Answer, letter: string | undefined, show: () => void) => void;
	question?: Question;
	/** What `useRemembered` keeps after a screen has closed. */
	memory: Map<string, unknown>;
	width: number;
	height: number;
	isRoomy: boolean;
};

export const ShellContext = createContext<Shell | undefined>(undefined);

/** False while a screen is covered. It stays mounted, to keep its state, but takes no keys. */
export const ActiveContext = createContext(true);

/** The rows that a frame has left for its children. */
export const RoomContext = createContext(Number.POSITIVE_INFINITY);

export function useShell(): Shell {
	const shell = useContext(ShellContext);
	if (!shell) throw new Error('A screen was drawn outside the app.');
	return shell;
}
