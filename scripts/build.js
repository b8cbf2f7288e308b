import './check-node.js';
import {execFileSync, execSync} from 'node:child_process';
import {copyFileSync, existsSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {BUILD_STAMP, hashOfInputs} from './inputs.js';
import {licenceNotices} from './licences.js';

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
	// Some of Ink's dependencies are CommonJS, and require Node's own modules.
	banner: {
		js: `${readFileSync('scripts/check-node.js')}const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);`,
	},
	define: {
		// React's development build keeps a performance entry for every render.
		'process.env.NODE_ENV': '"production"',
		// Given fetch, Yoga loads a whole HTTP client to read its own embedded WebAssembly.
		fetch: 'undefined',
	},
	// Ink asks for this only when DEV is set, and does without it.
	external: ['react-devtools-core'],
	// The other build of jsonc-parser cannot be bundled.
	mainFields: ['module', 'main'],
	// Saves more than a bare Node start before the first frame.
	alias: {'string-width': './scripts/string-width-stand-in.js'},
});
// For npm start, which must know a flag that npm has taken.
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
