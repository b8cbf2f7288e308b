// Makes a checkout ready to run: installs its packages and builds it, skipping a step that is up to date.
import './check-node.js';
import {spawnSync} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import {isBuilt, isInstalled} from './inputs.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// If the install fails, npm has already said why.
if (!isInstalled() && spawnSync('npm ci --include=dev', {stdio: 'inherit', shell: true}).status !== 0)
	process.exit(1);
if (!isBuilt()) await import('./build.js');
