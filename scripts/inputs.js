// Whether a checkout's packages and build match what goes into them. File times say nothing once a ZIP is unpacked.
import {createHash} from 'node:crypto';
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';

export const BUILD_STAMP = 'dist/.inputs';

const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** The lock file has a hash for every package, direct or not, and npm keeps those of the ones that it installed. */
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
