import {join} from 'node:path';
import type * as z from 'zod/mini';
import {appendLine, type Disk, filesIn, readIfPresent, stampOf} from './files.js';

const NEWLINE = Buffer.from('\n');

/** A file of JSON lines that is only ever appended to. */
export class Log {
	/** Lines that are not on disk yet. `read` includes them, and each flush tries again to write them. */
	private readonly unsaved: {line: string; onSaved?: () => void}[] = [];
	/** What `read` last returned, which it reuses until the files or the unsaved lines change. */
	private latest?: {stamp: string; bytes: Buffer};
	private readonly file: string;
	/**
	 * Matches the names of other files that are read as part of this log: logs brought from other machines,
	 * such as "runs-laptop.jsonl", and the copies that a sync tool makes after a conflict.
	 */
	private readonly copies: RegExp;

	constructor(
		private readonly folder: string,
		name: string,
		private readonly disk: Disk,
	) {
		this.file = `${name}.jsonl`;
		this.copies = new RegExp(`^(?!\\.).*${name}.*\\.jsonl(?:.*conflict.*)?$`, 'i');
	}

	/** The whole log: any copies, then the main file, then unsaved lines, so that new lines come at the end. */
	read(): Buffer {
		const copies = this.disk
			.tryReading(() => filesIn(this.folder))
			?.filter((file) => file !== this.file && this.copies.test(file));
		const paths = [...(copies ?? []), this.file].map((file) => join(this.folder, file));
		const stamp = `${this.disk.tryReading(() => paths.map(stampOf))} ${this.unsaved.length}`;
		if (this.latest?.stamp === stamp) return this.latest.bytes;

		const saved = paths.map((path) => this.disk.tryReading(() => readIfPresent(path)));
		const parts = [...saved, ...this.unsaved.map(({line}) => Buffer.from(`${line}\n`))];
		const bytes = Buffer.concat(parts.flatMap((part) => (part?.length ? [NEWLINE, part] : [])));
		this.latest = saved.includes(undefined) ? undefined : {stamp, bytes};
		return bytes;
	}

	/** The entries that contain `key` as a JSON string. Repeated lines and invalid lines are skipped. */
	entries<Entry>(schema: z.ZodMiniType<Entry>, key: string): Entry[] {
		const quotedKey = JSON.stringify(key);
		const lines = this.read().toString().split('\n');
		const matching = lines.filter((line) => line.includes(quotedKey)).map((line) => line.trim());
		return [...new Set(matching)].flatMap((line) => {
			try {
				return [schema.parse(JSON.parse(line))];
			} catch {
				return [];
			}
		});
	}

	append(line: string, onSaved?: () => void): void {
		this.unsaved.push({line, onSaved});
		this.disk.flush();
	}

	/**
	 * Writes the unsaved lines, and throws if it cannot. A retry may write a line twice, which does no harm
	 * because repeated lines are skipped when the log is read.
	 */
	writeUnsaved(): void {
		while (this.unsaved.length > 0) {
			appendLine(join(this.folder, this.file), this.unsaved[0].line);
			this.latest = undefined;
			this.unsaved.shift()?.onSaved?.();
		}
	}
}
