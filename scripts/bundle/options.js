import {readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import React from 'react';

/** Edits a dependency as it is bundled, and fails if a new version has moved the text. */
function patch(filter, replacements) {
	return {
		name: `patch ${filter}`,
		setup(bundler) {
			bundler.onLoad({filter}, ({path}) => {
				let contents = readFileSync(path, 'utf8');
				for (const [before, after] of Object.entries(replacements)) {
					if (!contents.includes(before)) throw new Error(`${path} no longer contains ${before}`);
					contents = contents.replaceAll(before, after);
				}
				return {contents};
			});
		},
	};
}

function redirect(filter, result) {
	return {name: `redirect ${filter}`, setup: (bundler) => bundler.onResolve({filter}, () => result)};
}

/** Puts a few lines in the place of a module. */
function replace(modules) {
	return {
		name: 'replace',
		setup(bundler) {
			const filter = new RegExp(`^(${Object.keys(modules).join('|')})$`);
			bundler.onResolve({filter}, ({path, kind, namespace}) =>
				kind === 'import-statement' && namespace !== 'replaced' ? {path, namespace: 'replaced'} : undefined,
			);
			bundler.onLoad({filter, namespace: 'replaced'}, ({path}) => ({
				contents: modules[path],
				resolveDir: '.',
			}));
		},
	};
}

/** esbuild copies a CommonJS module's exports once for every file that imports it. This imports it once. */
function importedOnce(name, exported) {
	return `const whole = require('${name}'); export default whole; export const {${exported}} = whole;`;
}

// Each of these takes start-up work out of the bundle. docs/architecture.md gives the reasons.
export const commandOptions = (...morePlugins) => ({
	outdir: 'dist',
	write: false,
	supported: {'dynamic-import': false},
	bundle: true,
	minify: !process.env.READABLE,
	platform: 'node',
	target: 'node20',
	format: 'cjs',
	legalComments: 'none',
	metafile: true,
	define: {
		// React's development build keeps a performance entry for every render.
		'process.env.NODE_ENV': '"production"',
		// Given fetch, Yoga loads a whole HTTP client to read its own embedded WebAssembly.
		fetch: 'undefined',
		'import.meta': 'bundleMeta',
	},
	// cli.cjs calls each bundle as a function.
	banner: {js: '(function (module, require, bundleMeta) {'},
	footer: {js: '})'},
	inject: [resolve('scripts/bundle/segmenter.js')],
	plugins: [
		redirect(/^string-width$/, {path: resolve('scripts/bundle/string-width.js')}),
		redirect(/^yoga-layout$/, {path: resolve('scripts/bundle/yoga.js')}),
		replace({
			react: importedOnce('react', Object.keys(React)),
			'react/jsx-runtime': importedOnce('react/jsx-runtime', ['jsx', 'jsxs', 'Fragment']),
			'node:process': importedOnce('node:process', ['cwd', 'env']),
			// The session handles signals and knows the terminal's size; these would load assert and child_process.
			'signal-exit': 'export default () => () => {};',
			'terminal-size': 'export default () => undefined;',
		}),
		// Ink compares the styles of every two neighbouring cells, nearly all of which are alike.
		patch(/ansi-tokenize[\\/]build[\\/]styledChars\.js$/, {
			'styles: [...codes]': 'styles: codes',
			'else {':
				'else if (char.styles !== chars[i - 1].styles && char.styles.length + chars[i - 1].styles.length > 0) {',
		}),
		// Ink forgets how it parsed each line after every frame, though few lines change.
		patch(/ink[\\/]build[\\/]output\.js$/, {
			'caches = new OutputCaches();':
				'caches = (kept = kept?.styledChars.size < 500 ? kept : new OutputCaches());',
			'export default class Output': 'let kept; export default class Output',
		}),
		patch(/ink[\\/]build[\\/]reconciler\.js$/, {'isDev()': 'false'}),
		// meow prepares to search for and tidy a package.json, which it is never asked to do here.
		patch(/meow[\\/]build[\\/]dependencies\.js$/, {
			'= requireNormalize();': '= {};',
			'= requireLib$1();': '= {};',
			"import { execFile } from 'node:child_process';": 'const execFile = () => {};',
			// Flag names are ASCII, and the general patterns are slow to compile.
			'function camelCase(input, options) {':
				'function camelCase(input) { return input.replace(/-(.)/g, (_, c) => c.toUpperCase());',
			'function decamelize(':
				'function decamelize(text) { return text.replace(/[A-Z]/g, (c) => "-" + c.toLowerCase()); } function unused(',
			'\\p{Alpha}\\p{N}_': '\\w',
			'[\\p{Lu}]': '[A-Z]',
			'[\\p{Ll}]': '[a-z]',
			// A default import copies every export of the module.
			"import require$$0$2, { format } from 'util';": "const {format} = require('util');",
			"import require$$5, { createRequire } from 'node:module';": 'const createRequire = () => require;',
			"import path from 'node:path';": "const path = require('path');",
			"import require$$0$1, { fileURLToPath } from 'node:url';": "const {fileURLToPath} = require('url');",
			"import fs from 'node:fs';": "const fs = require('fs');",
		}),
		...morePlugins,
	],
});

/** Leaves each command, and the game, to be loaded from a bundle of its own. */
export const loadedApart = {
	name: 'loaded apart',
	setup(bundler) {
		bundler.onResolve({filter: /\/ui\/launch\.js$/}, () => ({path: './game.js', external: true}));
		bundler.onResolve({filter: /^\.\//}, ({path, kind, importer}) =>
			kind === 'dynamic-import' && importer.endsWith('catalog.ts') ? {path, external: true} : undefined,
		);
	},
};
