// Tells whether a checkout's installed packages and its build are up to date. It compares hashes, because
// modification times mean nothing in a checkout that was unpacked from a ZIP file.
import {createHash} from 'node:crypto';
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';

/** The file in which the build records the hash of the files that it was built from. */
export const BUILD_STAMP = 'dist/.inputs';

const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/**
 * Whether every required package in the lock file, direct or indirect, is installed with the hash that the
 * lock file gives. npm records the hashes of what it installed in node_modules/.package-lock.json.
 */
export function isInstalled(root = '.') {
	const [locked, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map(
		(path) => JSON.parse(textOf(join(root, path)) || '{"packages": {}}').packages,
	);
	return Object.entries(locked)
		.filter(([path, {optional}]) => path && !optional)
		.every(([path, {integrity}]) => existsSync(join(root, path)) && installed[path]?.integrity === integrity);
}

export function hashOfInputs(root = '.') {
	const inFolders = ['source', 'scripts'].flatMap((folder) =>
		readdirSync(join(root, folder), {recursive: true}).map((path) =>
			join(folder, path).replaceAll('\\', '/'),
		),
	);
	const hash = createHash('sha256');
	for (const path of ['cli.tsx', 'package.json', 'package-lock.json', 'tsconfig.json', ...inFolders.sort()])
		if (statSync(join(root, path), {throwIfNoEntry: false})?.isFile())
			hash.update(`${path}\0${textOf(join(root, path))}\0`);
	return hash.digest('hex');
}

export function isBuilt(root = '.') {
	return existsSync(join(root, 'dist/cli.js')) && textOf(join(root, BUILD_STAMP)) === hashOfInputs(root);
}
