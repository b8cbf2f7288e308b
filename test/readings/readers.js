import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {createContext, Script} from 'node:vm';
import {build} from 'esbuild';
import {buildCommit, findCommit} from '../bench/build-commit.js';
import {readerOf} from './meaning.js';

// Loads the file reader of a release, or of the working tree, as a function.

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = join(CHECKOUT, 'node_modules/.cache/readers');
const ENTRY = `
	export {readPuzzleFile} from './source/input/files/puzzle-file.js';
	export {createPuzzle, toDraft} from './source/puzzle/puzzle.js';`;

function bundle(checkout, outfile) {
	return build({
		stdin: {contents: ENTRY, resolveDir: checkout},
		outfile,
		bundle: true,
		format: 'esm',
		platform: 'node',
		mainFields: ['module', 'main'],
		banner: {js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);"},
	});
}

/** Stops a reader that runs for too long, and gives what `whenHung` returns in its place. */
function withTimeLimit(read, milliseconds, whenHung) {
	const [call, context] = [new Script('read(text, options)'), createContext({read})];
	return (text, options) => {
		try {
			return call.runInContext(Object.assign(context, {text, options}), {timeout: milliseconds});
		} catch (error) {
			if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
			return whenHung(text);
		}
	};
}

/** A release never changes, so it is built only once. */
export async function readerOfRelease(commit) {
	const hash = findCommit(commit);
	if (!hash) throw new Error(`This checkout lacks the commit ${commit}. Fetch the whole history.`);
	const file = join(CACHE, `${hash}.mjs`);
	if (!existsSync(file)) {
		console.log(`Building ${commit} in a temporary folder…`);
		await bundle(join(buildCommit(hash), '../..'), file);
	}
	// e063db2 hangs on some lists, which counts as refusing them.
	return withTimeLimit(readerOf(await import(pathToFileURL(file))), 250, () => undefined);
}

export async function readerOfWorkingTree() {
	const file = join(CACHE, 'working-tree.mjs');
	await bundle(CHECKOUT, file);
	return withTimeLimit(readerOf(await import(pathToFileURL(file))), 10_000, (text) => {
		throw new Error(`The reader hung on ${JSON.stringify(text)}`);
	});
}
