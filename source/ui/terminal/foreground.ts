import {closeSync, readFileSync} from 'node:fs';

// Helpers for running under a shell's job control, where the game may be started or resumed in the
// background.

/**
 * Whether the shell has given the terminal to another job. This reads /proc, so it works only on Linux, and
 * returns false elsewhere. That is safe, because those systems suspend a background process that turns on raw
 * mode.
 */
export function isInBackground(): boolean {
	try {
		const stat = readFileSync('/proc/self/stat', 'utf8');
		const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
		return Number(foreground) > 0 && foreground !== group;
	} catch {
		return false;
	}
}

/**
 * Closes the standard streams, so that Node leaves the terminal's modes as they are. On exit, Node restores
 * the modes that it found at start-up on any standard stream that is still open. If the game started in the
 * background, those are the modes of the shell's prompt, which have echo off. If the terminal has closed, Node
 * aborts when it tries to restore them.
 */
export function keepPresentModes(): void {
	for (const descriptor of [0, 1, 2]) closeSync(descriptor);
}
