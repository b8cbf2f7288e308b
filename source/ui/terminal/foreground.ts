import {closeSync, readFileSync} from 'node:fs';

/** Whether a shell has given the terminal to another job. Only Linux tells; elsewhere raw mode stops such a process. */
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
 * As it exits, Node puts back the modes that it found on any standard stream that is still open. In the background it
 * found those of the shell's prompt, which have no echo, and on a terminal that has closed it aborts.
 */
export function keepPresentModes(): void {
	for (const descriptor of [0, 1, 2]) closeSync(descriptor);
}
