/**
 * An error in what the user gave: a command, a flag or a puzzle. The message is shown to the user, so it
 * should say what is wrong, where, and how to fix it.
 */
export class InputError extends Error {
	override name = 'InputError';

	/**
	 * `advice` suggests a flag as the fix. It is kept out of `message`, because the game's form and the library
	 * have no flags. `details` are further lines for the command line.
	 */
	constructor(
		message: string,
		readonly advice?: string,
		readonly details: readonly string[] = [],
	) {
		super(message);
	}
}

/**
 * A plan or a heuristic made an illegal move, or a plan could not be read or states the wrong total. `kind`
 * says which. `advice` is about flags, as in InputError.
 */
export class PlanError extends Error {
	override name = 'PlanError';

	constructor(
		message: string,
		readonly kind: 'illegal' | 'unreadable' | 'wrong-total' = 'illegal',
		readonly advice?: string,
	) {
		super(message);
	}
}

export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}
