import {CHALLENGES} from './challenges.js';

const LONGEST_NAME = 24;

/** The disks of Windows and macOS take such names for one. */
export function isSameOnDisk(one: string, other: string): boolean {
	return one.normalize().toLowerCase() === other.normalize().toLowerCase();
}

/** Why a rule cannot take this name on every system, if it cannot. */
export function objectionToName(name: string, taken: readonly string[]): string | undefined {
	if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} _-]*$/u.test(name)) return 'Use letters, digits, spaces and hyphens.';
	if (name.length > LONGEST_NAME) return `Use at most ${LONGEST_NAME} characters.`;
	if (/^(?:con|prn|aux|nul|com\d|lpt\d)$/i.test(name)) return 'Windows keeps that name for a device.';
	const isTaken = [...taken, ...CHALLENGES.map(({id}) => id)].some((other) => isSameOnDisk(other, name));
	return isTaken ? 'That name is taken.' : undefined;
}
