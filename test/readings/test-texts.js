import {spawnSync} from 'node:child_process';
import {readdirSync, readFileSync} from 'node:fs';
import {parseAst} from 'vite';
import {tempFile} from '../support/command.js';

// Collects the texts that the tests use. Nothing outside a test says what such a text means.

const LONGEST = 2000;

function stringsIn(node) {
	if (node?.type === 'Literal') return typeof node.value === 'string' ? [node.value] : [];
	return node && typeof node === 'object' ? Object.values(node).flatMap(stringsIn) : [];
}

/** Every string with two numbers that is written out in a test. */
function writtenOut() {
	return readdirSync('test', {recursive: true})
		.filter((path) => path.endsWith('.test.js'))
		.toSorted()
		.flatMap((path) => stringsIn(parseAst(readFileSync(`test/${path}`, 'utf8'))))
		.filter((text) => /\d\D+\d/.test(text))
		.map((text) => ({text, options: {}}));
}

/** Many texts are put together while a test runs, so the readers' tests are run, and `read` logs each text. */
function putTogether() {
	const log = tempFile('texts.jsonl', '');
	const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'test/input'];
	spawnSync(process.execPath, vitest, {env: {...process.env, LOG_TEXTS: log, FUZZ_RUNS: '10'}});
	const lines = readFileSync(log, 'utf8').split('\n').filter(Boolean);
	if (lines.length === 0) throw new Error('The tests in test/input logged no text. See if they run.');
	return lines.toSorted().map((line) => JSON.parse(line));
}

export function textsInTests() {
	return [...putTogether(), ...writtenOut()].filter(({text}) => text.length <= LONGEST);
}
