import {execFileSync, execSync} from 'node:child_process';
import {chmodSync, copyFileSync, existsSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {saveBytecode} from './bundle/bytecode.js';
import {licenceNotices} from './bundle/licences.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// For a global install from a git URL, npm runs this script without the development packages.
if (!existsSync('node_modules/esbuild')) {
	execSync('npm install --global=false --prefix . --include=dev --ignore-scripts', {stdio: 'inherit'});
}
const {build} = await import('esbuild');
const {common, gameApart} = await import('./bundle/options.js');

rmSync('dist', {recursive: true, force: true});
const results = await Promise.all([
	build({
		...common,
		entryPoints: ['cli.tsx'],
		outfile: 'dist/commands.js',
		plugins: [...common.plugins, gameApart],
		supported: {'dynamic-import': false},
	}),
	build({...common, entryPoints: ['scripts/bundle/game.js'], outfile: 'dist/game.js'}),
	build({
		entryPoints: ['source/index.ts'],
		outfile: 'dist/library/index.js',
		bundle: true,
		format: 'esm',
		target: 'node20',
		metafile: true,
	}),
	build({
		entryPoints: ['source/sandbox/host.ts'],
		outfile: 'dist/heuristic-host.mjs',
		bundle: true,
		format: 'esm',
		platform: 'node',
		metafile: true,
	}),
]);

const emitTypes =
	'--noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir . --outDir dist/declarations';
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...emitTypes.split(' ')], {
	stdio: 'inherit',
});
for (const file of ['index.d.ts', 'types.d.ts'])
	copyFileSync(`dist/declarations/source/${file}`, `dist/library/${file}`);
rmSync('dist/declarations', {recursive: true});
writeFileSync('dist/library/package.json', '{"type": "module"}\n');

// CommonJS starts faster than the ES module loader.
writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
copyFileSync('scripts/bundle/cli.cjs', 'dist/cli.js');
chmodSync('dist/cli.js', 0o755);
saveBytecode();
const bundledFiles = results.flatMap(({metafile}) => Object.keys(metafile.inputs));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenceNotices(bundledFiles));
