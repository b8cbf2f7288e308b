// Detects a flag that was meant for the game but never reached it. In `npm start solve 1 2 --capacity 3`,
// with no `--`, npm keeps the flag for itself. It leaves a trace in the environment, here
// npm_config_capacity.
import {execSync} from 'node:child_process';

/**
 * The game's flags that npm mistakes for settings of its own, by the name of the setting. For example, npm
 * reads --plan as -p -l -a -n, and its -p means "parseable".
 */
const MISTAKEN = {call: '-c', force: '-f', parseable: '--plan', bypass_2fa: '--by'};

/** Whether npm got this setting from a configuration file, and so not from the command line. */
function isConfigured(variable) {
	const {[variable]: value, ...env} = process.env;
	const key = variable.slice('npm_config_'.length).replaceAll('_', '-');
	return (
		execSync(`npm config get ${key}`, {env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore']}).trim() ===
		(value || 'false')
	);
}

/** One of the game's flags that npm has kept, if there is any. `args` are the arguments that it passed on. */
export function takenFlag(flags, formats, args) {
	const settings = Object.keys(flags).map((name) => [
		name.replace(/^no-/, '').replaceAll('-', '_'),
		`--${name}`,
	]);
	const spellings = new Map([...Object.entries(MISTAKEN), ...settings]);
	const given = Object.keys(process.env).filter((variable) => variable.startsWith('npm_config_'));
	// People also set npm's own colour setting in the environment, as in npm_config_color=always. Only an empty
	// value points to --no-color: that is what npm leaves for the flag, and nobody would write it.
	if (process.env.npm_config_color) spellings.delete('color');
	// These flags need a command or a puzzle, so with no arguments they cannot have been meant for the game.
	if (args.length === 0) for (const key of ['force', 'json', 'all', 'parseable']) spellings.delete(key);
	for (const [key, flag] of spellings)
		if (given.includes(`npm_config_${key}`) && !isConfigured(`npm_config_${key}`)) return flag;
	if (given.some((variable) => /^npm_config_c\d+$/.test(variable))) return '-c';
	// --format leaves nothing in the environment. The only sign of it is its value, such as "csv", among the
	// arguments.
	const hasFlags = args.some((word) => word.startsWith('-'));
	const namesFormat = args.some((word) => formats.includes(word));
	return namesFormat && !hasFlags ? '--format' : undefined;
}
