import {
	closeSync,
	fdatasyncSync,
	mkdirSync,
	openSync,
	readFileSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync,
	writeSync,
} from 'node:fs';
import {dirname} from 'node:path';

/** A file that is not there is empty. Any other failure throws. */
export function readIfPresent(path: string): Buffer {
	try {
		return statSync(path).isFile() ? readFileSync(path) : Buffer.alloc(0);
	} catch (error) {
		if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return Buffer.alloc(0);
		throw error;
	}
}

/** Changes whenever the file does. A file that cannot be looked at has none. */
export function stampOf(path: string): string | undefined {
	try {
		const {size, ctimeMs} = statSync(path);
		return `${size} ${ctimeMs}`;
	} catch {
		return undefined;
	}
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

/** A reader sees the old file or the new one, never a part. */
export function replaceFile(path: string, content: string): void {
	mkdirSync(dirname(path), {recursive: true});
	const draft = `${path}.${process.pid}.tmp`;
	try {
		writeFileSync(draft, content);
		renameSync(draft, path);
	} finally {
		rmSync(draft, {force: true});
	}
}
