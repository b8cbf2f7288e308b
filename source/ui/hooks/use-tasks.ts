import {useEffect, useState} from 'react';
import {perform, type Task} from '../../heuristics/task.js';
import {messageOf} from '../../puzzle/errors.js';

export type Outcome<Result> =
	{state: 'running'} | {state: 'done'; result: Result} | {state: 'failed'; message: string};

function* caught<Result>(task: Task<Result>): Task<Outcome<Result>> {
	try {
		return {state: 'done', result: yield* task};
	} catch (error) {
		return {state: 'failed', message: messageOf(error)};
	}
}

/**
 * Starts the tasks once, when the screen opens, and returns the current state of each. A task that never
 * waits for a promise is already done in the first render.
 */
export function useTasks<Result>(makeTasks: () => Task<Result>[]): Outcome<Result>[] {
	const [abort] = useState(() => new AbortController());
	const [started] = useState(() => makeTasks().map((task) => perform(caught(task), abort.signal)));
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
