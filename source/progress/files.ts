import {
	closeSync,
	fdatasyncSync,
	mkdirSync,
	openSync,
	readdirSync,
	readFileSync,
	rmSync,
	statSync,
	writeFileSync,
	writeSync,
} from 'node:fs';
import {dirname} from 'node:path';
import stubborn from 'stubborn-fs';

/** Runs some work on files. If that fails the player is told, and it gives nothing. */
export type Guard = <Value>(verb: 'read' | 'save', work: () => Value) => Value | undefined;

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

/** A reader sees the old file or the new one, never a part, even after a power cut. */
export function replaceFile(path: string, content: string): void {
	mkdirSync(dirname(path), {recursive: true});
	const draft = `${path}.${process.pid}.tmp`;
	try {
		writeFileSync(draft, content, {flush: true});
		stubborn.retry.renameSync({timeout: RENAME_PATIENCE_MS})(draft, path);
	} finally {
		rmSync(draft, {force: true});
	}
}
