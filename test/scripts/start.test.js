import {spawnSync} from 'node:child_process';
import {mkdirSync, readFileSync, utimesSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {expect, test} from 'vitest';
import {BUILD_STAMP, hashOfInputs, isBuilt, isInstalled} from '../../scripts/inputs.js';
import {command, tempFile, tempFolder} from '../support/command.js';

function npmStart(words, {cwd, npmrc = '', variables} = {}) {
	const env = Object.fromEntries(
		Object.entries(process.env).filter(([name]) => !/^npm_|^NO_COLOR/i.test(name)),
	);
	const settings = `--silent --ignore-scripts --prefix "${process.cwd()}" --userconfig "${tempFile('npmrc', npmrc)}"`;
	return spawnSync(`npm ${settings} start ${words}`, {
		cwd,
		env: {...env, ...variables},
		shell: true,
		encoding: 'utf8',
	});
}

test.each([
	'-c 3',
	'-c3',
	'--capacity 3',
	'--max-weight=9',
	'--no-color',
	'--plan A',
	'--format csv',
	'--format yaml',
	'--format icpc',
])('npm start stops when npm has taken %s', (flag) => {
	const {status, stdout, stderr} = npmStart(`solve 1 2 5 10 ${flag}`);
	expect([status, stdout]).toEqual([2, '']);
	expect(stderr).toMatch(
		new RegExp(`npm kept ${/^-c|^[a-z-]+/.exec(flag)} .* npm start -- .*\\n.*npm\\.cmd`),
	);
});

test.each(['always', 'false'])('npm start runs with npm_config_color=%s in the environment', (color) => {
	expect(npmStart('solve 1 2 5 10', {variables: {npm_config_color: color}}).stdout).toContain('Optimum 17');
});

test("after --, flags work and a file is sought where the user stands, whatever npm's own settings", () => {
	const cwd = dirname(tempFile('times.txt', '1 2 5 10'));
	const {stdout} = npmStart('-- solve --file times.txt -c 3', {cwd, npmrc: 'color=false\nforce=true\n'});
	expect(stdout).toContain('Optimum 13');
});

test.each([
	['18.20.8', false],
	['20.19.0', false],
	['20.20.0', true],
	['21.7.3', false],
	['22.2.0', false],
	['22.3.0', true],
	['24.0.0', true],
])('Node %s is allowed: %s', (version, isAllowed) => {
	const pretend = tempFile(
		'node.cjs',
		`Object.defineProperty(process.versions, 'node', {value: '${version}'});`,
	);
	const {stderr} = command('solve 1 2', {env: {NODE_OPTIONS: `-r ${pretend}`}});
	expect(stderr).toMatch(isAllowed ? /^$/ : /^Bridge and Torch needs Node 20\.20 .* 22\.3 [^\n]*\n$/);
	expect(JSON.parse(readFileSync('package.json')).engines.node).toBe('^20.20 || >=22.3');
});

function checkout() {
	const root = tempFolder();
	const write = (path, text) => {
		mkdirSync(dirname(join(root, path)), {recursive: true});
		writeFileSync(join(root, path), text);
	};
	return {root, write};
}

test.each(['source/deep/a.ts', 'scripts/build.js', 'package-lock.json'])(
	'the build follows what %s holds, and not its time',
	(path) => {
		const {root, write} = checkout();
		for (const file of ['source/deep/a.ts', 'scripts/build.js', 'package-lock.json', 'dist/cli.js'])
			write(file, 'old');
		write(BUILD_STAMP, hashOfInputs(root));
		utimesSync(join(root, path), new Date('2099-01-01'), new Date('2099-01-01'));
		expect(isBuilt(root)).toBe(true);
		write(path, 'new');
		utimesSync(join(root, path), 0, 0);
		expect(isBuilt(root)).toBe(false);
	},
);

test('a change to an indirect package calls for an install', () => {
	const {root, write} = checkout();
	const lock = (integrity) => JSON.stringify({packages: {'': {}, 'node_modules/deep': {integrity}}});
	write('package-lock.json', lock('one'));
	expect(isInstalled(root)).toBe(false);
	write('node_modules/deep/index.js', '');
	write('node_modules/.package-lock.json', lock('one'));
	expect(isInstalled(root)).toBe(true);
	write('package-lock.json', lock('two'));
	expect(isInstalled(root)).toBe(false);
});
