// Installs the command from a packed copy, so that it still works if the checkout is moved or removed.
import './ready.js';
import {execSync, spawnSync} from 'node:child_process';
import {unlinkSync} from 'node:fs';

const tarball = execSync('npm pack --silent --ignore-scripts', {encoding: 'utf8'}).trim().split('\n').at(-1);
// If the install fails, npm has already said why.
process.exitCode =
	spawnSync(`npm install --global ./${tarball}`, {stdio: 'inherit', shell: true}).status ?? 1;
unlinkSync(tarball);
