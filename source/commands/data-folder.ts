import {InputError} from '../puzzle/errors.js';

/** The folder where the player's progress is saved. */
export async function dataFolder(): Promise<string> {
	const {BRIDGE_AND_TORCH_HOME} = process.env;
	if (BRIDGE_AND_TORCH_HOME) return BRIDGE_AND_TORCH_HOME;
	// env-paths throws while loading if the user has no home folder, so it is imported only when it is
	// needed.
	const {default: envPaths} = await import('env-paths').catch(() => {
		throw new InputError(
			'There is no home folder to keep progress in. Set BRIDGE_AND_TORCH_HOME to a folder.',
		);
	});
	return envPaths('bridge-and-torch', {suffix: ''}).data;
}
