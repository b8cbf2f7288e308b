// Installs the package outside the checkout and plays a game there, on this Node and on one other release.
// With --all it tries every release in OTHER_NODES, and also installs the last commit from a git URL, both
// locally and globally.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {delimiter, join, resolve} from 'node:path';
import {pathToFileURL} from 'node:url';
import {stripVTControlCharacters} from 'node:util';
import {tempFolder} from '../test/support/command.js';
import {ESCORTED} from '../test/support/keys.js';
import {openTerminal} from '../test/support/terminal.js';

/**
 * The other releases of Node to try. A patch release of Node 20 comes first, because that is the update that
 * a user is most likely to make, and even so small an update can break a build.
 */
const OTHER_NODES = ['20.20.0', '20.20.2', '22.3.0', '22', '24', '26'].filter(
	(release) => `v${release}` !== process.version,
);
const isThorough = process.argv.includes('--all');

const npm = (cwd, ...args) =>
	execFileSync('npm', args, {cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit']});

async function play(how, executable, env) {
	const game = openTerminal(executable, ['1', '2', '5', '10'], {cwd: tempFolder(), env});
	await game.waitFor('Clock 0');
	game.type(`${ESCORTED}q`);
	assert.equal(await game.exited, 0);
	assert.match(game.scrollback(), /Your time 19, Optimum 17/);
	console.log(`Installed ${how}, and played.`);
}

async function installLocally(how, ...source) {
	const project = tempFolder();
	writeFileSync(join(project, 'package.json'), '{"type": "module"}');
	npm(project, 'install', ...source);
	await play(how, join(project, 'node_modules/.bin/bridge-and-torch'));
	return project;
}

async function playOnNode(release, project) {
	const folder = tempFolder();
	writeFileSync(join(folder, 'package.json'), '{"allowScripts": {"node": true}}');
	npm(folder, 'install', `node@${release}`);
	const env = {PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH};
	const version = execFileSync('node', ['--version'], {env, encoding: 'utf8'}).trim();
	assert.ok(version.startsWith(`v${release}`), `Wanted Node ${release}, and got ${version}.`);
	await play(`for Node ${version}`, join(project, 'node_modules/.bin/bridge-and-torch'), env);
}

function useLibrary(project) {
	writeFileSync(
		join(project, 'use.ts'),
		`import {type Solution, score, solve} from 'bridge-and-torch';
		const solution: Solution = solve({times: [1, 2, 5, 10], capacity: 2});
		// @ts-expect-error: the declarations must know the methods
		const wrong = () => solve([1], {method: 'guess'});
		console.log(solution.optimum, score(solution, solution.plan).gap, typeof wrong);`,
	);
	const node = (...args) => execFileSync(process.execPath, args, {cwd: project, encoding: 'utf8'});
	node(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
	assert.equal(stripVTControlCharacters(node('use.js')), '17 0 function\n');
	console.log('Used the library from TypeScript.');
}

const packed = tempFolder();
const tarball = npm('.', 'pack', '--silent', '--pack-destination', packed).trim().split('\n').at(-1);
const project = await installLocally('from npm pack', join(packed, tarball));
useLibrary(project);
for (const release of isThorough ? OTHER_NODES : OTHER_NODES.slice(0, 1)) await playOnNode(release, project);

if (isThorough) {
	const url = `git+${pathToFileURL(process.cwd())}`;
	await installLocally('from a git URL', '--allow-git=all', url);
	const prefix = tempFolder();
	npm(prefix, 'install', '--global', '--install-links', '--allow-git=all', '--prefix', prefix, url);
	await play('globally from a git URL', join(prefix, 'bin/bridge-and-torch'));
}
