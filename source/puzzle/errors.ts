/** Bad usage or input. The message is a sentence for the user: the cause, the place and the remedy. */
export class InputError extends Error {
	override name = 'InputError';

	/** `withFlags` says the same for the command line, where a flag may be the remedy. The form and the library have none. */
	constructor(
		message: string,
		readonly withFlags = message,
	) {
		super(message);
	}
}

/** A plan or a heuristic broke a rule, or a plan could not be read, or claims the wrong total. */
export class PlanError extends Error {
	override name = 'PlanError';

	constructor(
		message: string,
		readonly kind: 'illegal' | 'unreadable' | 'wrong-total' = 'illegal',
		readonly withFlags = message,
	) {
		super(message);
	}
}

export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}
