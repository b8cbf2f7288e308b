#!/usr/bin/env node
const {existsSync, readFileSync} = require('node:fs');
const {pathToFileURL} = require('node:url');
const {Script} = require('node:vm');

/** The bundles compiled so far, by the path of their bytecode. The build saves them after a warm-up. */
exports.scripts = new Map();

/** Runs a bundle from the bytecode saved beside it. V8 ignores bytecode from any other version of Node. */
function load(name) {
	if (!name.startsWith('./')) return require(name);
	const filename = `${__dirname}/${name.slice(2)}`;
	const bytecode = `${filename}.cache`;
	const script = new Script(readFileSync(filename, 'latin1'), {
		filename,
		cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
	});
	exports.scripts.set(bytecode, script);
	const bundle = {exports: {}};
	script.runInThisContext()(bundle, load, {
		get url() {
			return pathToFileURL(filename).href;
		},
	});
	return bundle.exports;
}

load('./main.js');
