/**
 * An undo history: a list of states, and the index of the current one. A restart is recorded as one more
 * state, so it can be undone like a move.
 */
export type History<State> = {readonly states: readonly State[]; readonly index: number};

export function present<State>(history: History<State>): State {
	return history.states[history.index];
}

/** Adds a state after the current one, and drops any states that could have been redone. */
export function record<State>(history: History<State>, state: State): History<State> {
	return {states: [...history.states.slice(0, history.index + 1), state], index: history.index + 1};
}

export function undo<State>(history: History<State>): History<State> | undefined {
	return history.index > 0 ? {...history, index: history.index - 1} : undefined;
}

export function redo<State>(history: History<State>): History<State> | undefined {
	return history.index < history.states.length - 1 ? {...history, index: history.index + 1} : undefined;
}
