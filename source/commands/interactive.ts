import {openSync} from 'node:fs';
import {isatty, ReadStream} from 'node:tty';
import {InputError} from '../puzzle/errors.js';
import type {Route} from '../ui/routes.js';
import type {Flags} from './flags.js';
import {reportFailure} from './output.js';
import {STDIN} from './read-file.js';

function findKeyboard({file}: Flags): ReadStream {
	if (isatty(0) && isatty(1)) return process.stdin;
	try {
		// The puzzle came down a pipe, so the keys come from the terminal itself.
		if (file === STDIN && isatty(1)) return new ReadStream(openSync('/dev/tty', 'r'));
	} catch {
		// There is none, which the error below says.
	}
	throw new InputError(
		`The game needs a terminal, and standard ${isatty(0) ? 'output' : 'input'} is not one. In scripts, use solve or score.`,
	);
}

/** Opens the game on a screen, with the menu behind it. */
export async function openGame(flags: Flags, route?: Route): Promise<void> {
	// Starting other processes is loaded only for those who bring a heuristic.
	const named = flags.heuristic
		? (await import('./heuristic-input.js')).readContestants(flags.heuristic, 'nowhere')
		: [];
	const input = findKeyboard(flags);
	// Yoga loads with a top-level await. With nothing else to wait for, Node would resume from it outside the event
	// loop, and read no key until its background compiling was done.
	const keepAlive = setInterval(() => {}, 1000);
	const {launch} = await import('../ui/launch.js').finally(() => clearInterval(keepAlive));
	const screenReader =
		flags['screen-reader'] ?? (process.env.INK_SCREEN_READER === 'true' || process.env.TERM === 'dumb');
	launch({
		input,
		route,
		named,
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
