import {isatty} from 'node:tty';
import {InputError} from '../puzzle/errors.js';
import type {Route} from '../ui/routes.js';
import type {Flags} from './flags.js';
import {reportFailure} from './output.js';

/** Opens the game on a screen, with the menu behind it. */
export async function openGame(flags: Flags, route?: Route): Promise<void> {
	if (!isatty(0) || !isatty(1)) {
		throw new InputError(
			`The game needs a terminal, and standard ${isatty(0) ? 'output' : 'input'} is not one. In scripts, use solve or score.`,
		);
	}

	const {launch} = await import('../ui/launch.js');
	const screenReader =
		flags['screen-reader'] ?? (process.env.INK_SCREEN_READER === 'true' || process.env.TERM === 'dumb');
	await launch({
		route,
		settings: {
			ascii: flags.ascii ?? false,
			animation: !flags['no-animation'] && !screenReader,
			// With CI set Node reports no colour, but this is a real terminal.
			colour: !flags['no-color'] && !screenReader && process.stdout.hasColors(16, withoutCi(process.env)),
			screenReader,
		},
		onCrash: reportFailure,
	});
}

function withoutCi({CI: _ci, ...rest}: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
	return rest;
}
