import {openSync} from 'node:fs';
import {isatty, ReadStream} from 'node:tty';
import {InputError} from '../puzzle/errors.js';
import type {Route} from '../ui/routes.js';
import {wantsAscii, wantsColour, wantsSentences} from './appearance.js';
import {dataFolder} from './data-folder.js';
import type {Flags} from './flags.js';
import {reportFailure} from './output.js';
import {STDIN} from './read-file.js';

function findKeyboard({file}: Flags): ReadStream {
	if (isatty(0) && isatty(1)) return process.stdin;
	try {
		// The puzzle came down a pipe, so the keys come from the terminal itself.
		if (file === STDIN && isatty(1))
			return new ReadStream(
				process.platform === 'win32' ? openSync('\\\\.\\CONIN$', 'r+') : openSync('/dev/tty', 'r'),
			);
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
		? (await import('./heuristic-input.js')).readHeuristics(flags.heuristic, 'nowhere')
		: [];
	const input = findKeyboard(flags);
	const folder = await dataFolder();
	// Yoga loads with a top-level await. With nothing else to wait for, Node would resume from it outside the event
	// loop, and read no key until its background compiling was done.
	const keepAlive = setInterval(() => {}, 1000);
	const {launch} = await import('../ui/launch.js').finally(() => clearInterval(keepAlive));
	const screenReader = wantsSentences(flags);
	launch({
		input,
		folder,
		route,
		named,
		settings: {
			ascii: wantsAscii(flags),
			animation: !flags['no-animation'] && !screenReader,
			colour: wantsColour(flags),
			screenReader,
		},
		onCrash: reportFailure,
	});
}
