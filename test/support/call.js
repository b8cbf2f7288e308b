import fs from 'node:fs';
import {syncBuiltinESMExports} from 'node:module';
import {vi} from 'vitest';
import {dispatch} from '../../source/commands/dispatch.js';
import {reportFailure} from '../../source/commands/output.js';
import {cleanEnv, wordsOf} from './command.js';

const {readSync, writeSync} = fs;

/**
 * Does what `command` does, but in this process, which is many times quicker than starting Node. A test of
 * the bundle, terminals, pipes or a JavaScript heuristic needs the real process.
 */
export async function call(args, {input = '', env} = {}) {
	const written = {1: [], 2: []};
	let unread = Buffer.from(input);
	let status = 0;
	const spies = [
		vi.spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes, ...rest) => {
			if (!written[descriptor]) return writeSync(descriptor, bytes, ...rest);
			written[descriptor].push(bytes);
			return bytes.length;
		}),
		vi.spyOn(fs, 'readSync').mockImplementation((descriptor, buffer, ...rest) => {
			if (descriptor !== 0) return readSync(descriptor, buffer, ...rest);
			const count = unread.copy(buffer);
			unread = unread.subarray(count);
			return count;
		}),
		vi.spyOn(process, 'exit').mockImplementation((code) => {
			status = code;
		}),
	];
	syncBuiltinESMExports();
	const outerEnv = process.env;
	process.env = cleanEnv(env);
	try {
		await dispatch(wordsOf(args)).catch(reportFailure);
	} finally {
		process.env = outerEnv;
		for (const spy of spies) spy.mockRestore();
		syncBuiltinESMExports();
	}
	return {status, stdout: String(Buffer.concat(written[1])), stderr: String(Buffer.concat(written[2]))};
}
