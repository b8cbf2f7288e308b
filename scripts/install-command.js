// Installs the command from a packed copy, so that it goes on working if the checkout is moved or removed.
import {execSync} from 'node:child_process';
import {rmSync} from 'node:fs';
import './ready.js';

const tarball = execSync('npm pack --silent --ignore-scripts', {encoding: 'utf8'}).trim().split('\n').at(-1);
try {
	execSync(`npm install --global ./${tarball}`, {stdio: 'inherit'});
} finally {
	rmSync(tarball);
}
