import './check-node.js';
import {execFileSync, execSync} from 'node:child_process';
import {copyFileSync, existsSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {BUILD_STAMP, hashOfInputs} from './inputs.js';
import {licenceNotices} from './licences.js';

// Builds dist/: the command, the library with its type declarations, and the licences of the bundled
// packages.

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// For a global install from a git URL, npm runs this script without the development packages.
if (!existsSync('node_modules/esbuild')) {
	execSync('npm install --global=false --prefix . --include=dev --ignore-scripts', {stdio: 'inherit'});
}
const {build} = await import('esbuild');

const common = {bundle: true, format: 'esm', platform: 'node', target: 'node20', metafile: true};
const inputs = hashOfInputs();
rmSync('dist', {recursive: true, force: true});

const command = await build({
	...common,
	entryPoints: {cli: 'cli.tsx', 'heuristic-host': 'source/player-code/host.ts'},
	outdir: 'dist',
	// Each import() becomes a file of its own, so a command that only prints never loads Ink.
	splitting: true,
	minify: true,
	legalComments: 'none',
	// Every file starts with the check of Node's version, and then defines `require`, because some of Ink's
	// dependencies are CommonJS and use it to load Node's own modules.
	banner: {
		js: `${readFileSync('scripts/check-node.js')}const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);`,
	},
	define: {
		// React's development build keeps a performance entry for every render.
		'process.env.NODE_ENV': '"production"',
		// If fetch exists, Yoga (Ink's layout engine) uses it to read its own embedded WebAssembly, which makes
		// Node load a whole HTTP client.
		fetch: 'undefined',
	},
	// Ink imports this only when the DEV environment variable is set, and works without it.
	external: ['react-devtools-core'],
	// Prefer a package's ES module build, because the "main" build of jsonc-parser cannot be bundled.
	mainFields: ['module', 'main'],
	// string-width is slow to load. The stand-in brings the first frame forward by more time than Node itself
	// takes to start.
	alias: {'string-width': './scripts/string-width-stand-in.js'},
});
// scripts/start.js needs the list of flags, to notice when npm has kept one of them instead of passing it on.
await build({...common, entryPoints: ['source/commands/flags.ts'], outdir: 'dist'});
const library = await build({...common, entryPoints: ['source/index.ts'], outfile: 'dist/library/index.js'});

const declare =
	'--noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir . --outDir dist/types';
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...declare.split(' ')], {
	stdio: 'inherit',
});
for (const file of ['index.d.ts', 'types.d.ts'])
	copyFileSync(`dist/types/source/${file}`, `dist/library/${file}`);
rmSync('dist/types', {recursive: true});

const bundled = [command, library].flatMap(({metafile}) => Object.keys(metafile.inputs));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenceNotices(bundled));
writeFileSync(BUILD_STAMP, inputs);
