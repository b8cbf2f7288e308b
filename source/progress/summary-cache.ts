import {crc32} from 'node:zlib';
import manifest from '../../package.json' with {type: 'json'};
import {readIfPresent, replaceFile} from './files.js';
import {newLines, settledLength} from './lines.js';
import {EMPTY_SUMMARY, extendSummary, type Summary} from './summary.js';

// Caches the summary of the log of runs, because checking every run in a long log takes most of a second. The
// cache file has two lines. The first is "length checksum", where length is how many bytes of the log the
// summary covers. The second is the summary as JSON. The file can be deleted at any time.

/**
 * Part of the checksum, so raising it discards every existing cache. Raise it when a change to the code would
 * give a different summary of the same log, unless the package's version is raised too.
 */
const CACHE_VERSION = 9;

function checksum(log: Buffer, summaryJson: string): number {
	return crc32(log, crc32(`${manifest.version} ${CACHE_VERSION} ${summaryJson}`));
}

function readCache(path: string, log: Buffer): {summary: Summary; length: number} {
	try {
		const [head, json] = readIfPresent(path).toString().split('\n');
		const [length, expected] = head.split(' ').map(Number);
		if (length <= log.length && checksum(log.subarray(0, length), json) === expected)
			return {summary: JSON.parse(json), length};
	} catch {
		// A cache that cannot be read is treated as missing.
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
			// Failing to write the cache only makes the next load slower.
		}
	}
	return extendSummary(summary, newLines(log, length));
}
