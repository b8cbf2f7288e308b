import {execSync} from 'node:child_process';
import {chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// For a global install from a git URL, npm runs this script without the development packages.
if (!existsSync('node_modules/esbuild')) {
	execSync('npm install --global=false --prefix . --include=dev --ignore-scripts', {stdio: 'inherit'});
}
const {build} = await import('esbuild');

/** Ink loads these only for React's developer tools. */
const withoutDevtools = {
	name: 'without-devtools',
	setup(bundler) {
		bundler.onLoad({filter: /ink[\\/]build[\\/]devtools\.js$/}, () => ({contents: ''}));
	},
};

rmSync('dist', {recursive: true, force: true});
const {metafile} = await build({
	entryPoints: {cli: 'cli.tsx'},
	outdir: 'dist',
	chunkNames: 'chunks/[name]-[hash]',
	bundle: true,
	splitting: true,
	minify: true,
	format: 'esm',
	platform: 'node',
	target: 'node20',
	// React's development build keeps a performance entry for every render.
	define: {'process.env.NODE_ENV': '"production"'},
	banner: {
		js: "import {createRequire as __createRequire} from 'node:module';const require=__createRequire(import.meta.url);",
	},
	plugins: [withoutDevtools],
	legalComments: 'none',
	metafile: true,
});
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenceNotices(Object.keys(metafile.inputs)));

function licenceNotices(inputs) {
	const folders = new Set(
		inputs.map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]).filter(Boolean),
	);
	const notices = [...folders].sort().map((folder) => {
		const {name, version, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
		// meow ships the notices of the packages it bundles in build/.
		const texts = [folder, join(folder, 'build')]
			.filter((place) => existsSync(place))
			.flatMap((place) =>
				readdirSync(place)
					.filter((file) => /^licen[sc]e/i.test(file))
					.map((file) => join(place, file)),
			)
			.map((file) => readFileSync(file, 'utf8').trim());
		return [`${name} ${version} (${license})`, ...texts].join('\n\n');
	});
	return `${notices.join(`\n\n${'-'.repeat(78)}\n\n`)}\n`;
}
