import type {PuzzleDraft} from '../puzzle/puzzle.js';
import type {Bank} from '../types.js';

/** The puzzle comes with the first question about it. `north` is the position's mask, as digits. */
export type MoveRequest = {id: number; puzzle?: PuzzleDraft; north: string; torch: Bank};

/** Reply 0 says that the module has loaded, or why it has not. */
export type Reply = {id: number; answer?: unknown; fault?: string};

export const LOADING = 0;
