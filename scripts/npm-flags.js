// Without `--`, npm keeps every flag for itself, and leaves what it took in the environment.
import {execSync} from 'node:child_process';

/** The game's flags that npm reads as settings of its own. It takes --plan for -p -l -a -n. */
const MISTAKEN = {call: '-c', force: '-f', parseable: '--plan', bypass_2fa: '--by'};

/** Whether npm has this setting from a file, and so not from the command line. */
function isConfigured(variable) {
	const {[variable]: value, ...env} = process.env;
	const key = variable.slice('npm_config_'.length).replaceAll('_', '-');
	return (
		execSync(`npm config get ${key}`, {env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore']}).trim() ===
		(value || 'false')
	);
}

/** One of the game's flags that npm has taken, if it took any. `args` are the words that it let through. */
export function takenFlag(flags, args) {
	const settings = Object.keys(flags).map((name) => [
		name.replace(/^no-/, '').replaceAll('-', '_'),
		`--${name}`,
	]);
	const spellings = new Map([...Object.entries(MISTAKEN), ...settings]);
	const given = Object.keys(process.env).filter((variable) => variable.startsWith('npm_config_'));
	// People set npm's own settings in the environment too. --no-color shows as an empty value, which they would not write.
	if (process.env.npm_config_color) spellings.delete('color');
	// These go only with a command or a puzzle, so with no words they cannot have been meant for the game.
	if (args.length === 0) for (const key of ['force', 'json', 'all', 'parseable']) spellings.delete(key);
	for (const [key, flag] of spellings)
		if (given.includes(`npm_config_${key}`) && !isConfigured(`npm_config_${key}`)) return flag;
	if (given.some((variable) => /^npm_config_c\d+$/.test(variable))) return '-c';
	// --format leaves no trace but its value.
	const formats = flags.format.help.split(/, | or /);
	return !args.some((word) => word.startsWith('-')) && args.some((word) => formats.includes(word))
		? '--format'
		: undefined;
}
