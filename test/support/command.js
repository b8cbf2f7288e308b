import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

let scratch;

/** A new folder, removed when the tests end. */
export function tempFolder() {
	if (!scratch) {
		scratch = mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), 'bridge-and-torch-'));
		process.once('exit', () => rmSync(scratch, {recursive: true, force: true}));
	}
	return mkdtempSync(join(scratch, 'case-'));
}

export function tempFile(name, content) {
	const path = join(tempFolder(), name);
	writeFileSync(path, content);
	return path;
}

/** Nothing is inherited but what a process needs to start, and progress goes to a new folder: never to the real one. */
export function cleanEnv(extra = {}) {
	return {
		PATH: process.env.PATH,
		...(process.env.SystemRoot && {SystemRoot: process.env.SystemRoot}),
		TERM: 'xterm-256color',
		LANG: 'C.UTF-8',
		BRIDGE_AND_TORCH_HOME: extra.BRIDGE_AND_TORCH_HOME ?? tempFolder(),
		...extra,
	};
}

export const wordsOf = (args) => (typeof args === 'string' ? args.split(' ').filter(Boolean) : args);

export function command(args, {input, env} = {}) {
	const {status, stdout, stderr} = spawnSync(process.execPath, [CLI, ...wordsOf(args)], {
		input,
		env: cleanEnv(env),
		encoding: 'utf8',
		maxBuffer: 2 ** 28,
	});
	return {status, stdout, stderr};
}
