/**
 * Work that yields only when it has a promise to wait for. With built-in heuristics it never does, so the
 * same code gives its answer at once for them, and later for a player's own, which runs in another process.
 */
export type Task<Result> = Generator<Promise<unknown>, Result, unknown>;

/** Once `signal` is aborted the task is dropped, and its promise rejects. */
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

/** For tasks that involve built-in heuristics alone. */
export function performNow<Result>(task: Task<Result>): Result {
	const step = task.next();
	if (!step.done) throw new Error('A task that should finish at once had to wait.');
	return step.value;
}
