import {expect, onTestFinished} from 'vitest';
import {ESC} from './keys.js';
import {openGame} from './terminal.js';

export const CLASSIC = 'play 1 2 5 10';

/** Starts the built game in a pseudo-terminal, waits for `firstWords`, and closes it when the test ends. */
export async function start(args = CLASSIC, options = {}, firstWords = 'Clock 0') {
	const game = openGame(args, options);
	onTestFinished(game.close);
	await game.waitFor(firstWords);
	return game;
}

/** Checks that the game left the terminal as it found it: main screen, wrapping, cursor and paste mode. */
export function expectRestored(terminal) {
	expect(terminal.isAlternate()).toBe(false);
	expect(terminal.emulator.modes.wraparoundMode).toBe(true);
	for (const [taken, given] of [
		['25l', '25h'],
		['2004h', '2004l'],
	]) {
		// A shell turns on bracketed paste too, so look only at the output before the game left the alternate
		// screen.
		const output = terminal.output.slice(0, terminal.output.lastIndexOf(`${ESC}[?1049l`));
		expect(output.lastIndexOf(`${ESC}[?${given}`)).toBeGreaterThan(output.lastIndexOf(`${ESC}[?${taken}`));
	}
}
