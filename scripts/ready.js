// Makes a checkout ready to run: installs its packages and builds it, each only if that is not done already.
import {spawnSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const changedAt = (path) => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0;

function isInstalled() {
	const {packages} = readJson('package-lock.json');
	return Object.keys(packages[''].devDependencies).every(
		(name) =>
			readJson(`node_modules/${name}/package.json`).version === packages[`node_modules/${name}`].version,
	);
}

function isBuilt() {
	const sources = readdirSync('source', {recursive: true}).map((path) => join('source', path));
	return [...sources, 'cli.tsx', 'package.json'].every((path) => changedAt(path) < changedAt('dist/cli.js'));
}

// If the install fails, npm has already said why.
if (!isInstalled() && spawnSync('npm ci --include=dev', {stdio: 'inherit', shell: true}).status !== 0)
	process.exit(1);
if (!isBuilt()) await import('./build.js');
