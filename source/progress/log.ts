import {join} from 'node:path';
import type * as z from 'zod/mini';
import {appendLine, type Disk, filesIn, readIfPresent, stampOf} from './files.js';

const NEWLINE = Buffer.from('\n');

/** A file of JSON lines that is only ever appended to. */
export class Log {
	/** Lines that could not be written. They count as written, and are tried again. */
	private readonly unsaved: {line: string; onSaved?: () => void}[] = [];
	private latest?: {stamp: string; bytes: Buffer};
	private readonly file: string;
	/** A sync tool's conflict copies, and logs brought from other machines. */
	private readonly copies: RegExp;

	constructor(
		private readonly folder: string,
		name: string,
		private readonly disk: Disk,
	) {
		this.file = `${name}.jsonl`;
		this.copies = new RegExp(`^(?!\\.).*${name}.*\\.jsonl(?:.*conflict.*)?$`, 'i');
	}

	/** All its lines. The log's own come after any copy's, so that what is new is at the end. */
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

	/** The entries that mention `key`, each once. Lines that cannot be read are passed over. */
	entries<Entry>(schema: z.ZodMiniType<Entry>, key: string): Entry[] {
		const quotedKey = JSON.stringify(key);
		const lines = this.read().toString().split('\n');
		return [...new Set(lines.filter((line) => line.includes(quotedKey)).map((line) => line.trim()))].flatMap(
			(line) => {
				try {
					return [schema.parse(JSON.parse(line))];
				} catch {
					return [];
				}
			},
		);
	}

	append(line: string, onSaved?: () => void): void {
		this.unsaved.push({line, onSaved});
		this.disk.flush();
	}

	/** Writes the unsaved lines, and throws if it cannot. Writing a line twice does no harm, since it is read once. */
	writeUnsaved(): void {
		while (this.unsaved.length > 0) {
			appendLine(join(this.folder, this.file), this.unsaved[0].line);
			this.latest = undefined;
			this.unsaved.shift()?.onSaved?.();
		}
	}
}
