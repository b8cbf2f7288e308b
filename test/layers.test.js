import {readdirSync, readFileSync} from 'node:fs';
import {dirname, join, sep} from 'node:path';
import {expect, test} from 'vitest';

// Checks that the source keeps to the layers in docs/internals/architecture.md.

const LAYERS = [
	'commands',
	'ui',
	'player-code',
	'progress',
	'output',
	'input',
	'levels',
	'workshop',
	'heuristics',
	'coach',
	'solver',
	'puzzle',
];
const PURE = LAYERS.slice(LAYERS.indexOf('output'));

const files = readdirSync('source', {recursive: true})
	.filter((path) => /\.tsx?$/.test(path) && path.includes(sep))
	.map((path) => {
		const text = readFileSync(join('source', path), 'utf8');
		const imports = [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => name);
		return {path, text, imports, layer: path.split(sep)[0]};
	});

const offenders = (offends) => files.filter(offends).map(({path}) => path);

/** The layers within ui/, from top to bottom. Some are folders, and some are single files directly in ui/. */
const UI_LAYERS =
	'launch app router screens board components hooks terminal shell reading-pause answers routes paint'.split(
		' ',
	);

test.each([
	['the source', '', LAYERS],
	['ui/', `ui${sep}`, UI_LAYERS],
])('imports point down the layers of %s', (_name, folder, layers) => {
	const layerOf = (path) =>
		path.startsWith(folder) ? layers.indexOf(path.slice(folder.length).split(/[\\/.]/)[0]) : -1;
	const pointsUp = (file) =>
		targetsOf(file).some((target) => layerOf(target) >= 0 && layerOf(target) < layerOf(file.path));
	expect(
		new Set(files.filter(({path}) => path.startsWith(folder)).map(({path}) => layers[layerOf(path)])),
	).toEqual(new Set(layers));
	expect(offenders(pointsUp)).toEqual([]);
});

const targetsOf = ({path, imports}) =>
	imports.filter((name) => name.startsWith('.')).map((name) => join(dirname(path), name));

test('the solver is reached only through its entry point', () => {
	const isInside = (target) => target.startsWith(`solver${sep}`) && target !== join('solver', 'index.js');
	expect(offenders((file) => file.layer !== 'solver' && targetsOf(file).some(isInside))).toEqual([]);
});

test('no files import one another in a circle', () => {
	const byTarget = new Map(files.map((file) => [file.path.replace(/\.tsx?$/, '.js'), file]));
	const isInCircle = (file) => {
		const reached = new Set(targetsOf(file));
		for (const target of reached) {
			if (byTarget.get(target) === file) return true;
			for (const next of byTarget.has(target) ? targetsOf(byTarget.get(target)) : []) reached.add(next);
		}
		return false;
	};
	expect(offenders(isInCircle)).toEqual([]);
});

test('only screens that REVEALS says show an answer, or that ask accessTo, can get at an answer', () => {
	const answers = /\b(?:bestRun|finishBest|reviewRun|optionsAt|createWorksheet|tipText|diagnose)\b/;
	const gated = /(?:review|quiz|messages|lesson|explorer|retry|retry-summary|best-finish)\.tsx?$/;
	const leaks = ({layer, path, text}) =>
		layer === 'ui' && answers.test(text) && !gated.test(path) && !/accessTo\w*\(|access\.state/.test(text);
	expect(offenders(leaks)).toEqual([]);
});

test('only the interface knows React and Ink', () => {
	expect(
		offenders(({layer, imports}) => layer !== 'ui' && imports.some((name) => /^(react|ink)/.test(name))),
	).toEqual([]);
});

test('the lower layers touch no file, clock or hidden randomness', () => {
	const impure = /'node:|\bprocess\.\w|Math\.random|Date\.now|new Date\(\)|performance\./;
	expect(offenders(({layer, text}) => PURE.includes(layer) && impure.test(text))).toEqual([]);
});
