import {render} from 'ink-testing-library';
import {onTestFinished} from 'vitest';
import {createGame} from '../../source/levels/game.js';
import {Store} from '../../source/progress/store.js';
import {App} from '../../source/ui/app.js';
import {READING_PAUSE_MS} from '../../source/ui/reading-pause.js';
import {tempFolder} from './command.js';
import {DOWN, ENTER, HOME} from './keys.js';

/** One key press: a paste (\ufdd0 and all that follows it), an escape sequence, or a character. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: arrow keys are escape sequences
const ONE_KEY = /\ufdd0.*|\u001b\[[\d;]*[A-Z~]|./gsu;

export const playing = (times, rest = {}) => ({screen: 'play', game: createGame('Test', {times, ...rest})});

/**
 * Renders the app with ink-testing-library. `press` sends each key after the one before has been drawn, and moves
 * the app's clock on by `gapMs` before each. The usual gap is that of a player who reads the screen.
 */
export async function openApp(
	route,
	{columns = 80, rows = 24, settings, home = tempFolder(), now = () => new Date()} = {},
) {
	let onReady;
	const ready = () =>
		new Promise((resolve) => {
			onReady = () => setImmediate(resolve);
		});
	const app = {hasQuit: false, leftBehind: {}, home};
	let passedMs = 0;
	const host = {
		size: () => ({columns, rows}),
		onResize() {},
		setTyping() {},
		readyForKey: () => onReady(),
		now: () => new Date(now().getTime() + passedMs),
		leaveBehind(kind, text) {
			app.leftBehind[kind] = text;
		},
		copy(text) {
			app.clipboard = text;
		},
		quit() {
			app.hasQuit = true;
		},
	};

	const mounted = ready();
	const defaults = {ascii: false, animation: false, colour: false, screenReader: false};
	const ink = render(
		<App host={host} store={new Store(home)} settings={{...defaults, ...settings}} route={route} seed={1} />,
	);
	onTestFinished(ink.unmount);
	await mounted;

	app.frame = () => ink.lastFrame();
	/** The frame with each run of white space as one space, so that a sentence matches wherever it wraps. */
	app.text = () => app.frame().replace(/\s+/g, ' ');
	/** The text to the right of the result's menu, where a small window puts the lesson. */
	app.aside = () =>
		app
			.frame()
			.slice(app.frame().search(/^.*Try again {2}/m))
			.replace(/^.{0,30}/gm, '')
			.replace(/\s+/g, ' ');
	app.press = async (keys, gapMs = READING_PAUSE_MS) => {
		for (const key of keys.match(ONE_KEY) ?? []) {
			passedMs += gapMs;
			const drawn = ready();
			ink.stdin.write(key);
			await drawn;
		}
		return app.text();
	};
	app.frames = ink.frames;
	app.close = ink.unmount;
	/** Moves a list's cursor to the row with this label. */
	app.highlight = async (label) => {
		// The label comes after the cursor, or after "Selected:" in screen-reader mode. A row number such as "3."
		// is left out.
		const chosen = () => /(?:❯|Selected:) +(?:\d+\. )?(.*?)(?: {2}|$)/m.exec(app.frame())?.[1].trim();
		const isThere = () => chosen() === label;
		if (!isThere()) await app.press(HOME);
		for (const seen = new Set(); !isThere(); await app.press(DOWN)) {
			if (seen.has(app.frame())) throw new Error(`There is no "${label}" in:\n${app.frame()}`);
			seen.add(app.frame());
		}
	};
	/** Chooses the row with each label in turn, as when going down through nested menus. */
	app.choose = async (...labels) => {
		for (const label of labels) {
			await app.highlight(label);
			await app.press(ENTER);
		}
		return app.text();
	};
	return app;
}
