import {crc32} from 'node:zlib';
import manifest from '../../package.json' with {type: 'json'};
import {readIfPresent, replaceFile} from './files.js';
import {newLines, settledLength} from './lines.js';
import {EMPTY_SUMMARY, extendSummary, type Summary} from './summary.js';

// Replaying a long log takes most of a second, so the summary of its first `length` bytes is kept.
// The cache is a line "length checksum", then the summary. It can be deleted at any time.

/** Raise this when the same log would give another summary, unless the package's version rises too. */
const RULES = 7;

function checksum(log: Buffer, summaryJson: string): number {
	return crc32(log, crc32(`${manifest.version} ${RULES} ${summaryJson}`));
}

function readCache(path: string, log: Buffer): {summary: Summary; length: number} {
	try {
		const [head, json] = readIfPresent(path).toString().split('\n');
		const [length, expected] = head.split(' ').map(Number);
		if (length <= log.length && checksum(log.subarray(0, length), json) === expected)
			return {summary: JSON.parse(json), length};
	} catch {
		// An unreadable cache is as good as none.
	}
	return {summary: EMPTY_SUMMARY, length: 0};
}

export function summarise(log: Buffer, cachePath: string): Summary {
	const cached = readCache(cachePath, log);
	// A last line without its newline may still be being written, so it stays out of the cache.
	const length = settledLength(log);
	const summary = extendSummary(cached.summary, newLines(log.subarray(0, length), cached.length));
	if (length > cached.length) {
		const json = JSON.stringify(summary);
		try {
			replaceFile(cachePath, `${length} ${checksum(log.subarray(0, length), json)}\n${json}\n`);
		} catch {
			// Without the cache the next load is slower, and no less right.
		}
	}
	return extendSummary(summary, newLines(log, length));
}
