import {execFileSync, execSync} from 'node:child_process';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {tempFolder} from '../support/command.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

const git = (cwd, ...args) => execFileSync('git', args, {cwd, encoding: 'utf8', stdio: 'pipe'}).trim();

/** The full hash of a commit, branch or tag, or nothing if this checkout has no such thing. */
export function findCommit(name) {
	try {
		return git(CHECKOUT, 'rev-parse', '--verify', '--end-of-options', `${name}^{commit}`);
	} catch {
		return undefined;
	}
}

/** Builds a commit in a temporary folder, with the packages of its own lock file. Returns the path of its dist/cli.js. */
export function buildCommit(hash) {
	const folder = tempFolder();
	git(folder, 'clone', '--shared', '--no-checkout', CHECKOUT, '.');
	git(folder, 'checkout', '--detach', hash);
	execSync('npm ci --include=dev --ignore-scripts && npm run build', {cwd: folder, stdio: 'pipe'});
	return join(folder, 'dist/cli.js');
}
