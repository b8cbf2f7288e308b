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

// The file operations that saved progress is built on.

/**
 * What the store gives each kind of saved file, so that a disk error is reported and never stops the game.
 */
export type Disk = {
	/** Runs some work that reads files. If it throws, the player is told and the result is undefined. */
	tryReading: <Value>(work: () => Value) => Value | undefined;
	/** Writes every unsaved change, of every kind. If one fails, the player is told and it is kept to retry. */
	flush: () => void;
};

/**
 * How long to retry a rename. On Windows a virus scanner or a search indexer may lock a file for a moment.
 */
const RENAME_PATIENCE_MS = 1000;

function ifPresent<Value>(read: () => Value): Value | undefined {
	try {
		return read();
	} catch (error) {
		if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
		throw error;
	}
}

/** A file's bytes, or an empty buffer if there is no regular file at that path. Any other failure throws. */
export function readIfPresent(path: string): Buffer {
	return ifPresent(() => (statSync(path).isFile() ? readFileSync(path) : undefined)) ?? Buffer.alloc(0);
}

/** The sorted names in a folder, or an empty list if the folder does not exist. Any other failure throws. */
export function filesIn(folder: string): string[] {
	return ifPresent(() => readdirSync(folder).sort()) ?? [];
}

/** A string that changes whenever the file does, so that a caller can tell whether to read it again. */
export function stampOf(path: string): string {
	const stats = ifPresent(() => statSync(path, {throwIfNoEntry: false}));
	return `${path} ${stats?.size} ${stats?.ctimeMs}`;
}

/**
 * One write in append mode, so that lines from several processes never mix. A newline is written before the
 * line as well as after it, in case a killed process left half a line at the end of the file.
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
 * Deletes a file, if it exists. This avoids `rmSync`, which in Node 24.12 and 24.13.0 on Windows does nothing
 * under a folder with a non-ASCII name (nodejs/node#61067).
 */
export function removeFile(path: string): void {
	ifPresent(() => unlinkSync(path));
}

/**
 * Writes a temporary file and renames it over `path`, so that a reader sees either the old content or the
 * new, never half of it, even after a power cut.
 */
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
