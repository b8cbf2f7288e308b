import type {PuzzleDraft} from '../puzzle/puzzle.js';
import type {Bank} from '../types.js';

// The messages between the game (own-heuristic.ts) and the process that runs a player's heuristic (host.ts).

/** Asks the heuristic for its next move. */
export type MoveRequest = {
	id: number;
	/** Sent only with the first request about a puzzle. The process remembers it for later requests. */
	puzzle?: PuzzleDraft;
	/** The bit mask of the people on the north bank, in decimal digits, since JSON cannot hold a BigInt. */
	north: string;
	torch: Bank;
};

export type Reply = {
	/** The id of the request that this answers, or LOADING. */
	id: number;
	/** The ids of the people that the heuristic chose. It is unchecked, and may not be a list at all. */
	answer?: unknown;
	/** What went wrong, in words for the player. */
	fault?: string;
};

/** The id of the first reply, which says that the player's module has loaded, or why it has not. */
export const LOADING = 0;
