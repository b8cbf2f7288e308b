import type {ReadStream} from 'node:tty';
import chalk from 'chalk';
import {render} from 'ink';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {toAscii} from '../output/ascii.js';
import {Store} from '../progress/store.js';
import {printable} from '../puzzle/text.js';
import {watchTables} from '../solver/index.js';
import {App} from './app.js';
import type {Route} from './routes.js';
import type {DisplaySettings, Host, Size} from './shell.js';
import {busyNotice} from './terminal/busy.js';
import {fullScreen, transcript} from './terminal/display.js';
import {Session} from './terminal/session.js';

type Options = {
	input: ReadStream;
	/** Where progress is kept. */
	folder: string;
	route?: Route;
	named: readonly NamedHeuristic[];
	settings: DisplaySettings;
	onCrash: (error: unknown) => never;
};

/** Starts the app on the real terminal. */
export function launch({input, folder, route, named, settings, onCrash}: Options): void {
	const {stdout} = process;
	// Level 1 uses only the terminal's own 16 colours, which suit its theme, whether light or dark.
	chalk.level = settings.colour ? 1 : 0;

	const size = (): Size => ({columns: stdout.columns || 80, rows: stdout.rows || 24});
	const toCharset = settings.ascii ? toAscii : (text: string): string => text;
	const write = (text: string): void => void stdout.write(toCharset(text));
	const display = settings.screenReader ? transcript(write) : fullScreen(write, size);
	const session = new Session(input, display);
	const crash = (error: unknown): never => {
		session.close();
		return onCrash(error);
	};
	process.on('uncaughtException', crash);
	const store = new Store(folder);
	process.on('exit', () => {
		if (!store.flush())
			session.partingWords.set('saving', `Some progress could not be saved in ${printable(folder)}.`);
	});
	session.start();
	watchTables(() => busyNotice(session));

	const host: Host = {
		size,
		onResize(listener) {
			stdout.on('resize', () => {
				if (!settings.screenReader) display.forget();
				// A screen that was hidden because the window was too small is drawn a moment before it listens for
				// keys. Hold keys back until the app has rendered at the new size, so that none is lost.
				session.keys.hold();
				listener();
			});
		},
		readyForKey: () => session.release(),
		setTyping(isTyping) {
			session.isTyping = isTyping;
		},
		leaveBehind: (kind, text) =>
			text ? session.partingWords.set(kind, toCharset(text)) : session.partingWords.delete(kind),
		// OSC 52 is the escape sequence that asks a terminal to put text on the clipboard.
		copy: (text) => write(`\u001b]52;c;${Buffer.from(toCharset(text)).toString('base64')}\u0007`),
		now: () => new Date(),
		quit: () => process.exit(0),
	};

	// Ink writes to this in place of standard output, so that the session decides how each frame is drawn.
	const frames = {
		get columns(): number {
			return size().columns;
		},
		write: (frame: string): void => session.show(frame),
		on(): void {},
		off(): void {},
	};
	render(<App host={host} store={store} settings={settings} route={route} named={named} />, {
		stdin: session.keys as unknown as NodeJS.ReadStream,
		stdout: frames as unknown as NodeJS.WriteStream,
		// In debug mode Ink writes each frame whole and at once, even when the CI environment variable is set.
		debug: true,
		exitOnCtrlC: false,
		patchConsole: false,
		isScreenReaderEnabled: settings.screenReader,
	})
		.waitUntilExit()
		.catch(crash);
}
