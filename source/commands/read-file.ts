import {closeSync, openSync, readSync} from 'node:fs';
import {InputError, messageOf} from '../puzzle/errors.js';
import {MAX_FILE_BYTES} from '../puzzle/limits.js';
import {pause} from './output.js';

export const STDIN = '-';

const CAUSES: Record<string, string> = {
	ENOENT: 'there is no such file',
	EISDIR: 'it is a folder',
	EACCES: 'permission is denied',
};

export function labelOf(path: string): string {
	return path === STDIN ? 'standard input' : path;
}

/**
 * Reads a file, or standard input for "-". It stops one byte past the size limit, so that even an endless
 * input is refused quickly.
 */
export function readFile(path: string): Uint8Array {
	const buffer = Buffer.allocUnsafeSlow(MAX_FILE_BYTES + 1);
	let length = 0;
	try {
		const descriptor = path === STDIN ? 0 : openSync(path, 'r');
		for (let count = 1; count > 0 && length < buffer.length; length += count) {
			count = readSome(descriptor, buffer.subarray(length));
		}
		if (path !== STDIN) closeSync(descriptor);
	} catch (error) {
		const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
		throw new InputError(`Cannot read ${labelOf(path)}: ${cause}.`);
	}
	if (length > MAX_FILE_BYTES) throw new InputError(`${labelOf(path)} is larger than the limit of 10 MB.`);
	return buffer.subarray(0, length);
}

function readSome(descriptor: number, buffer: Uint8Array): number {
	for (;;) {
		try {
			return readSync(descriptor, buffer, 0, buffer.length, null);
		} catch (error) {
			const {code} = error as NodeJS.ErrnoException;
			// Windows reports the end of a pipe as an error.
			if (code === 'EOF') return 0;
			if (code !== 'EAGAIN') throw error;
			pause();
		}
	}
}
