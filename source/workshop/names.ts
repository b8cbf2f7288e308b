import {CHALLENGES} from './challenges.js';

// Checks the name that a player gives to a rule, which also becomes the name of its file.

const LONGEST_NAME = 24;

/**
 * Whether two names could refer to the same file. Windows and macOS ignore case in file names, and macOS also
 * ignores how an accented letter is encoded.
 */
export function isSameOnDisk(one: string, other: string): boolean {
	return one.normalize().toLowerCase() === other.normalize().toLowerCase();
}

/**
 * Why a rule cannot have this name, or undefined if it can. The name has to work on every operating system.
 */
export function objectionToName(name: string, taken: readonly string[]): string | undefined {
	if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} _-]*$/u.test(name)) return 'Use letters, digits, spaces and hyphens.';
	if (name.length > LONGEST_NAME) return `Use at most ${LONGEST_NAME} characters.`;
	if (/^(?:con|prn|aux|nul|com\d|lpt\d)$/i.test(name)) return 'Windows keeps that name for a device.';
	const isTaken = [...taken, ...CHALLENGES.map(({id}) => id)].some((other) => isSameOnDisk(other, name));
	return isTaken ? 'That name is taken.' : undefined;
}
