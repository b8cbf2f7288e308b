/** Bad usage or input. The message is a sentence for the user: the cause, the place and the remedy. */
export class InputError extends Error {
	override name = 'InputError';
}

/** A plan or a heuristic broke a rule. The message names the move and the rule. */
export class PlanError extends Error {
	override name = 'PlanError';
}

export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}
