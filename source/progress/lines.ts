// Finds lines in the bytes of a log. Every offset and length here is in bytes.

const NEWLINE = 0x0a;

/** A line of a log, trimmed, and the byte at which it starts. */
export type LogLine = {text: string; offset: number};

function endOf(log: Buffer, offset: number): number {
	const end = log.indexOf(NEWLINE, offset);
	return end < 0 ? log.length : end;
}

export function lineAt(log: Buffer, offset: number): string {
	return log.toString('utf8', offset, endOf(log, offset)).trim();
}

/** The length of a log up to its last newline, which leaves out a last line that is still being written. */
export function settledLength(log: Buffer): number {
	return log.lastIndexOf(NEWLINE) + 1;
}

/**
 * The lines from offset `from` onwards, without blank ones or repeats of any earlier line. Repeats arise when
 * people combine the logs of two machines.
 */
export function newLines(log: Buffer, from: number): LogLine[] {
	if (from >= log.length) return [];
	const seen = new Set(
		log
			.toString('utf8', 0, from)
			.split('\n')
			.map((text) => text.trim()),
	).add('');
	const lines: LogLine[] = [];
	for (let offset = from; offset < log.length; offset = endOf(log, offset) + 1) {
		const text = lineAt(log, offset);
		if (!seen.has(text)) lines.push({text, offset});
		seen.add(text);
	}
	return lines;
}
