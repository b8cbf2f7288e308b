import {InputError} from '../puzzle/errors.js';

export async function dataFolder(): Promise<string> {
	const {BRIDGE_AND_TORCH_HOME} = process.env;
	if (BRIDGE_AND_TORCH_HOME) return BRIDGE_AND_TORCH_HOME;
	// For a user with no home folder, this package throws as it loads.
	const {default: envPaths} = await import('env-paths').catch(() => {
		throw new InputError(
			'There is no home folder to keep progress in. Set BRIDGE_AND_TORCH_HOME to a folder.',
		);
	});
	return envPaths('bridge-and-torch', {suffix: ''}).data;
}
