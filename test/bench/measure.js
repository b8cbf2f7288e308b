import {spawnSync} from 'node:child_process';
import {cleanEnv, tempFile, wordsOf} from '../support/command.js';
import {openTerminal} from '../support/terminal.js';

// Stopwatches for a built game. In each, `cli` is the path of a build's dist/cli.js, and the result is in milliseconds.

/** The game ends every frame with this sequence, which tells the terminal to show it. */
const END_OF_FRAME = '\u001b[?2026l';

function run(args, env) {
	const result = spawnSync(process.execPath, args, {env: cleanEnv(env), maxBuffer: 2 ** 28});
	if (result.status !== 0) throw new Error(`${args.join(' ')} failed: ${result.stderr}`);
	return result;
}

/** A whole process, from its start to its exit. */
export function timeCommand(cli, args, env) {
	const started = performance.now();
	run([cli, ...wordsOf(args)], env);
	return performance.now() - started;
}

// On Linux, a process's maxRSS starts at the size of the process that started it, so there /proc is read instead.
const PRINT_PEAK_KILOBYTES = String.raw`process.on('exit', () => {
	const status = process.platform === 'linux' ? require('node:fs').readFileSync('/proc/self/status', 'utf8') : '';
	process._rawDebug(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
});`;

/** The most memory that the command held at once. */
export function peakMegabytes(cli, args) {
	const {stderr} = run(['-r', tempFile('peak.cjs', PRINT_PEAK_KILOBYTES), cli, ...wordsOf(args)]);
	const kilobytes = Number(String(stderr).trim().split('\n').at(-1));
	return Math.round(kilobytes / 1024);
}

/** The moment at which the next frame has been written whole. */
function nextFrame(terminal) {
	const seen = terminal.output.length;
	return new Promise((resolve, reject) => {
		terminal.child.onExit(() => reject(new Error(`The game ended early:\n${terminal.output}`)));
		const listener = terminal.child.onData(() => {
			if (!terminal.output.includes(END_OF_FRAME, seen)) return;
			listener.dispose();
			resolve(performance.now());
		});
	});
}

const openGame = (cli, args, env) => openTerminal(process.execPath, [cli, ...wordsOf(args)], {env});

/** From starting Node in a pseudo-terminal to the end of the game's first frame. */
export async function timeFirstFrame(cli, args, env) {
	const game = openGame(cli, args, env);
	const drawnAt = await nextFrame(game);
	await game.close();
	return drawnAt - game.startedAt;
}

/**
 * From pressing `key` to the end of the frame that answers it. `prepare` first takes the game to the right screen.
 * Animation is off, so that no other frame can come in between.
 */
export async function timeKey(cli, {args = [], env, prepare, key}) {
	const game = openGame(cli, [...args, '--no-animation'], env);
	await game.waitFor('quit');
	await prepare?.(game);
	const [started, drawn] = [performance.now(), nextFrame(game)];
	game.type(key);
	const drawnAt = await drawn;
	await game.close();
	return drawnAt - started;
}
