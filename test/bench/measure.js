import {spawnSync} from 'node:child_process';
import {CLI, cleanEnv, tempFile, wordsOf} from '../support/command.js';
import {openTerminal} from '../support/terminal.js';

export const ROUNDS = Number(process.env.ROUNDS ?? 21);

export function quantile(values, share) {
	return values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];
}

export const median = (values) => quantile(values, 0.5);

export const ms = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;

/** Prints a figure. Its guard stands a little above what `value` measures today, and passing it makes the benchmark exit 1. */
export function report(what, figure, value, guard) {
	const isKept = guard === undefined || value <= guard;
	const verdict =
		guard === undefined ? '' : `${isKept ? 'ok' : 'SLOWER'}: ${Number(value.toPrecision(3))}, guard ${guard}`;
	console.log(`${what.padEnd(48)}${figure.padEnd(40)}${verdict}`.trimEnd());
	if (!isKept) process.exitCode = 1;
}

export function timeProcess(args, env) {
	const started = performance.now();
	const result = spawnSync(process.execPath, args, {env, maxBuffer: 2 ** 28});
	if (result.status !== 0) throw new Error(`${args.join(' ')} failed: ${result.stderr}`);
	return performance.now() - started;
}

/** A time that has just been measured, in bare starts. A busy machine slows both, so a guard on this raises fewer false alarms. */
export function inStarts(time) {
	return time / median(Array.from({length: 7}, () => timeProcess(['-e', ''], {})));
}

/** Alternates the command with a bare start, so that both meet the same load on the machine. */
export function besideBareStart(args, {env = cleanEnv(), rounds = ROUNDS, before} = {}) {
	const bare = [];
	const times = [];
	for (let round = 0; round < rounds; round++) {
		before?.();
		bare.push(timeProcess(['-e', ''], env));
		times.push(timeProcess([CLI, ...wordsOf(args)], env));
	}
	const starts = median(times) / median(bare);
	return {starts, figure: `${ms(median(times))} = ${starts.toFixed(2)} × ${ms(median(bare))}`};
}

const PRINT_PEAK = "process.on('exit', () => process._rawDebug(process.resourceUsage().maxRSS));";

export function peakMegabytes(args) {
	const {stderr} = spawnSync(
		process.execPath,
		['-r', tempFile('peak.cjs', PRINT_PEAK), CLI, ...wordsOf(args)],
		{
			env: cleanEnv(),
			stdio: ['ignore', 'ignore', 'pipe'],
		},
	);
	return Math.round(Number(String(stderr).trim().split('\n').at(-1)) / 1024);
}

/** From starting Node in a pseudo-terminal until `marker` has been written, or the process has ended. */
export async function timeInTerminal(args, marker, env) {
	const terminal = openTerminal(process.execPath, args, {env});
	const ended = await new Promise((resolve) => {
		terminal.child.onData(() => marker && terminal.output.includes(marker) && resolve(performance.now()));
		terminal.child.onExit(() => resolve(marker ? Number.NaN : performance.now()));
	});
	await terminal.close();
	return ended - terminal.startedAt;
}

/** From a key until the frame that answers it has been written whole. */
export async function timeKey(terminal, key) {
	const seen = terminal.output.length;
	const started = performance.now();
	await new Promise((resolve) => {
		const listener = terminal.child.onData(() => {
			if (!terminal.output.includes('\u001b[?2026l', seen)) return;
			listener.dispose();
			resolve();
		});
		terminal.type(key);
	});
	return performance.now() - started;
}
