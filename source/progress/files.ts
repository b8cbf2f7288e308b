import {
	closeSync,
	fdatasyncSync,
	mkdirSync,
	openSync,
	readdirSync,
	readFileSync,
	statSync,
	unlinkSync,
	writeFileSync,
	writeSync,
} from 'node:fs';
import {dirname} from 'node:path';
import stubborn from 'stubborn-fs';

/** How each kind of saved file gets at the disk without a failure ever stopping the game. */
export type Disk = {
	/** Runs some work that reads files. If it throws, the player is told and the result is undefined. */
	tryReading: <Value>(work: () => Value) => Value | undefined;
	/** Writes everything that is waiting to be saved, of every kind. What fails keeps waiting, and the player is told. */
	flush: () => void;
};

/** On Windows a scanner or an indexer may hold a file for a moment. */
const RENAME_PATIENCE_MS = 1000;

function ifPresent<Value>(read: () => Value): Value | undefined {
	try {
		return read();
	} catch (error) {
		if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
		throw error;
	}
}

/** A file that is not there is empty. Any other failure throws. */
export function readIfPresent(path: string): Buffer {
	return ifPresent(() => (statSync(path).isFile() ? readFileSync(path) : undefined)) ?? Buffer.alloc(0);
}

/** So is a folder. */
export function filesIn(folder: string): string[] {
	return ifPresent(() => readdirSync(folder).sort()) ?? [];
}

/** Changes whenever the file does. */
export function stampOf(path: string): string {
	const stats = ifPresent(() => statSync(path, {throwIfNoEntry: false}));
	return `${path} ${stats?.size} ${stats?.ctimeMs}`;
}

/**
 * One write in append mode, so that lines from several processes never mix. The line starts with a
 * newline too, which parts it from any half line that a killed process left behind.
 */
export function appendLine(path: string, line: string): void {
	mkdirSync(dirname(path), {recursive: true});
	const bytes = Buffer.from(`\n${line}\n`);
	const descriptor = openSync(path, 'a');
	try {
		if (writeSync(descriptor, bytes) < bytes.length - 1)
			throw Object.assign(new Error('Short write'), {code: 'ENOSPC'});
		fdatasyncSync(descriptor);
	} finally {
		closeSync(descriptor);
	}
}

/**
 * Deletes a file, if it exists. This avoids `rmSync`, which in Node 24.12 and 24.13.0 on Windows does nothing under a
 * folder with a non-ASCII name (nodejs/node#61067).
 */
export function removeFile(path: string): void {
	ifPresent(() => unlinkSync(path));
}

/** A reader sees the old file or the new one, never a part, even after a power cut. */
export function replaceFile(path: string, content: string): void {
	mkdirSync(dirname(path), {recursive: true});
	const draft = `${path}.${process.pid}.tmp`;
	try {
		writeFileSync(draft, content, {flush: true});
		stubborn.retry.renameSync({timeout: RENAME_PATIENCE_MS})(draft, path);
	} finally {
		removeFile(draft);
	}
}
