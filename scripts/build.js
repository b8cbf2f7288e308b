import {execFileSync, execSync} from 'node:child_process';
import {chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {saveBytecode} from './bundle/bytecode.js';
import {licenceNotices} from './bundle/licences.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// For a global install from a git URL, npm runs this script without the development packages.
if (!existsSync('node_modules/esbuild')) {
	execSync('npm install --global=false --prefix . --include=dev --ignore-scripts', {stdio: 'inherit'});
}
const {build} = await import('esbuild');
const {commandOptions, loadedApart} = await import('./bundle/options.js');

/** One bundle for the dispatcher, one for each command and one for the game, so a start reads only what it runs. */
async function buildCommand() {
	const catalog = readFileSync('source/commands/catalog.ts', 'utf8');
	const commands = [...catalog.matchAll(/import\('\.\/([\w-]+)\.js'\)/g)].map(([, name]) => [
		name,
		`source/commands/${name}.ts`,
	]);
	const results = await Promise.all([
		build({...commandOptions(loadedApart), entryPoints: {main: 'cli.tsx', ...Object.fromEntries(commands)}}),
		build({...commandOptions(), entryPoints: {game: 'scripts/bundle/game.js'}}),
	]);
	for (const {path, text} of results.flatMap((result) => result.outputFiles)) {
		// esbuild leaves regular expressions unescaped, and pure ASCII is several times faster to read.
		writeFileSync(
			path,
			text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
		);
	}
	// CommonJS starts faster than the ES module loader.
	writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
	copyFileSync('scripts/bundle/cli.cjs', 'dist/cli.js');
	chmodSync('dist/cli.js', 0o755);
	return results;
}

function buildModule(entry, outfile) {
	return build({
		entryPoints: [entry],
		outfile,
		bundle: true,
		format: 'esm',
		platform: 'node',
		target: 'node20',
		metafile: true,
	});
}

function writeDeclarations() {
	const flags =
		'--noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir . --outDir dist/declarations';
	execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags.split(' ')], {
		stdio: 'inherit',
	});
	for (const file of ['index.d.ts', 'types.d.ts'])
		copyFileSync(`dist/declarations/source/${file}`, `dist/library/${file}`);
	rmSync('dist/declarations', {recursive: true});
	writeFileSync('dist/library/package.json', '{"type": "module"}\n');
}

rmSync('dist', {recursive: true, force: true});
mkdirSync('dist');
const results = await Promise.all([
	buildCommand(),
	buildModule('source/index.ts', 'dist/library/index.js'),
	buildModule('source/sandbox/host.ts', 'dist/heuristic-host.mjs'),
]);
writeDeclarations();
saveBytecode();
const bundledFiles = results.flat().flatMap(({metafile}) => Object.keys(metafile.inputs));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenceNotices(bundledFiles));
