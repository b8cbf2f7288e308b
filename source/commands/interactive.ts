import {openSync} from 'node:fs';
import {isatty, ReadStream} from 'node:tty';
import {InputError} from '../puzzle/errors.js';
import type {Route} from '../ui/routes.js';
import {wantsAscii, wantsColour, wantsSentences} from './appearance.js';
import {dataFolder} from './data-folder.js';
import type {Flags} from './flags.js';
import {reportFailure} from './output.js';
import {STDIN} from './read-file.js';

// Starts the full-screen game, for the commands that need it.

function findKeyboard({file}: Flags): ReadStream {
	if (isatty(0) && isatty(1)) return process.stdin;
	try {
		// The puzzle came down a pipe, so the keys come from the terminal itself.
		if (file === STDIN && isatty(1))
			return new ReadStream(
				process.platform === 'win32' ? openSync('\\\\.\\CONIN$', 'r+') : openSync('/dev/tty', 'r'),
			);
	} catch {
		// There is no terminal to open. The error below reports that.
	}
	throw new InputError(
		`The game needs a terminal, and standard ${isatty(0) ? 'output' : 'input'} is not one. In scripts, use solve or score.`,
	);
}

/** Opens the game at the screen that `route` names, or at the main menu. Going back leads to the menu. */
export async function openGame(flags: Flags, route?: Route): Promise<void> {
	// This is imported only when --heuristic is given, since it loads the code for starting child processes.
	const named = flags.heuristic
		? await (await import('./heuristic-input.js')).readHeuristics(flags.heuristic, 'nowhere')
		: [];
	const input = findKeyboard(flags);
	const folder = await dataFolder();
	// Yoga, the layout engine that Ink uses, loads with a top-level await. If Node had nothing else to wait
	// for, it would resume from that await outside the event loop, and would read no keys until it had
	// finished compiling in the background. This timer keeps the event loop running.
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
