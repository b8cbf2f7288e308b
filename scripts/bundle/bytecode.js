import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

/** Arguments and input. Each run starts from the bytecode of the last, so they add up. */
const WARM_UPS = [
	['solve --json --file -', '1 2 5 10 12 20'],
	['solve --file -', 'name,time\nAda,1\nBen,2.5\n'],
	['compare --trials 4', ''],
	['play 1 2 5 10 --limit 17', 'tad\ra\rac\ra\rab\rvq'],
	['play 1 2 5 10', 'ab\rq'],
	['', 'q'],
	['stats', ''],
	['score 1 2 --plan A+B', ''],
	['daily', 'q'],
	['drill', 'q'],
];

export function saveBytecode() {
	const home = mkdtempSync(join(tmpdir(), 'bridge-and-torch-build-'));
	try {
		for (const [args, input] of WARM_UPS) {
			const {status, stderr} = spawnSync(
				process.execPath,
				['scripts/bundle/warm-up.cjs', ...args.split(' ').filter(Boolean)],
				{
					input,
					env: {BRIDGE_AND_TORCH_HOME: home},
					stdio: ['pipe', 'ignore', 'pipe'],
					timeout: 60_000,
				},
			);
			if (status !== 0) throw new Error(`The built command failed on "${args}": ${stderr}`);
		}
	} finally {
		rmSync(home, {recursive: true, force: true});
	}
}
