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

/** Runs tasks once, when the screen opens. One that never waits is done by the first frame. */
export function useTasks<Result>(makeTasks: () => Task<Result>[]): Outcome<Result>[] {
	const [abort] = useState(() => new AbortController());
	const [started] = useState(() => makeTasks().map((task) => perform(caught(task), abort.signal)));
	const [outcomes, setOutcomes] = useState(
		started.map((outcome): Outcome<Result> => (outcome instanceof Promise ? {state: 'running'} : outcome)),
	);
	useEffect(() => {
		started.forEach((pending, place) => {
			if (!(pending instanceof Promise)) return;
			// It rejects only once the screen has closed.
			pending.then((outcome) => setOutcomes((all) => all.with(place, outcome))).catch(() => {});
		});
		return () => abort.abort();
	}, [started, abort]);
	return outcomes;
}
