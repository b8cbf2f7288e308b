/**
 * A computation that may or may not need to wait. It is a generator that yields a promise where an async
 * function would await it. Built-in heuristics never wait, and a player's own does, because it runs in
 * another process. This way the same code serves both, and gives its answer at once for the built-in ones.
 */
export type Task<Result> = Generator<Promise<unknown>, Result, unknown>;

/**
 * Runs a task. Returns its result directly if it never had to wait, and otherwise a promise. If `signal` is
 * aborted, the task is not resumed after its current wait, and the promise rejects.
 */
export function perform<Result>(task: Task<Result>, signal?: AbortSignal): Result | Promise<Result> {
	const first = task.next();
	if (first.done) return first.value;
	return (async (): Promise<Result> => {
		let step: IteratorResult<Promise<unknown>, Result> = first;
		while (!step.done) {
			const [outcome]: PromiseSettledResult<unknown>[] = await Promise.allSettled([step.value]);
			signal?.throwIfAborted();
			step = outcome.status === 'fulfilled' ? task.next(outcome.value) : task.throw(outcome.reason);
		}
		return step.value;
	})();
}

/**
 * Runs a task that never waits, such as playing a built-in heuristic or a workshop rule. Throws if it does.
 */
export function performNow<Result>(task: Task<Result>): Result {
	const step = task.next();
	if (!step.done) throw new Error('A task that should finish at once had to wait.');
	return step.value;
}
