import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

// Vitest's global setup: builds the program, and makes a temporary folder for the tests' files and progress.

export default function prepare() {
	// Command and terminal tests run the built program, so it must match the source.
	execFileSync(process.execPath, ['scripts/ready.js'], {stdio: 'inherit'});

	const scratch = mkdtempSync(join(tmpdir(), 'bridge-and-torch-tests-'));
	process.env.TEST_SCRATCH = scratch;
	process.env.BRIDGE_AND_TORCH_HOME = join(scratch, 'home');
	return () => rmSync(scratch, {recursive: true, force: true});
}
