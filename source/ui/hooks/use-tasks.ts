import {useEffect, useState} from 'react';
import {perform, type Task} from '../../heuristics/task.js';
import {messageOf} from '../../puzzle/errors.js';

export type Outcome<Result> =
	{state: 'running'} | {state: 'done'; result: Result} | {state: 'failed'; message: string};

/** How long a screen may spend on its tasks before it is first drawn. */
const MOST_MS_AT_ONCE = 200;

/** Resolves once the keys that are waiting have been handled. */
export const afterKeys = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

function* caught<Result>(task: Task<Result>, turn?: Promise<void>): Task<Outcome<Result>> {
	if (turn) yield turn;
	try {
		return {state: 'done', result: yield* task};
	} catch (error) {
		return {state: 'failed', message: messageOf(error)};
	}
}

/**
 * Starts the tasks once, when the screen opens, and returns the current state of each. A task that never
 * waits for a promise is already done in the first render, unless those before it were slow.
 */
export function useTasks<Result>(makeTasks: () => Task<Result>[]): Outcome<Result>[] {
	const [abort] = useState(() => new AbortController());
	const [started] = useState(() => {
		const deadline = performance.now() + MOST_MS_AT_ONCE;
		let turn: Promise<void> | undefined;
		return makeTasks().map((task) => {
			if (performance.now() > deadline) turn = turn?.then(afterKeys) ?? afterKeys();
			return perform(caught(task, turn), abort.signal);
		});
	});
	const [outcomes, setOutcomes] = useState(
		started.map((outcome): Outcome<Result> => (outcome instanceof Promise ? {state: 'running'} : outcome)),
	);
	useEffect(() => {
		started.forEach((pending, place) => {
			if (!(pending instanceof Promise)) return;
			// The promise rejects only when the screen has closed and aborted the task, so that can be ignored.
			pending.then((outcome) => setOutcomes((all) => all.with(place, outcome))).catch(() => {});
		});
		return () => abort.abort();
	}, [started, abort]);
	return outcomes;
}
