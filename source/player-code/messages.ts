import type {HeuristicView} from '../types.js';

export type Question = {id: number; view: HeuristicView};

/** Reply 0 says that the module has loaded, or why it has not. */
export type Reply = {id: number; answer?: unknown; fault?: string};

export const LOADING = 0;
