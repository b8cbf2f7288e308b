/** Undo as a list and an index. A restart is one more entry, so it can be undone like a move. */
export type History<State> = {readonly states: readonly State[]; readonly index: number};

export function present<State>(history: History<State>): State {
	return history.states[history.index];
}

export function record<State>(history: History<State>, state: State): History<State> {
	return {states: [...history.states.slice(0, history.index + 1), state], index: history.index + 1};
}

export function undo<State>(history: History<State>): History<State> | undefined {
	return history.index > 0 ? {...history, index: history.index - 1} : undefined;
}

export function redo<State>(history: History<State>): History<State> | undefined {
	return history.index < history.states.length - 1 ? {...history, index: history.index + 1} : undefined;
}
