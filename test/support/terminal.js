import {spawn} from '@lydell/node-pty';
import xterm from '@xterm/headless';
import {CLI, cleanEnv, wordsOf} from './command.js';
import {isWindows} from './platform.js';

const GIVE_UP_MS = Number(process.env.GIVE_UP_MS ?? 20_000);

/** A program in a real pseudo-terminal, with an emulator to read the screen. */
export function openTerminal(file, args, {columns = 80, rows = 24, env, cwd} = {}) {
	const emulator = new xterm.Terminal({cols: columns, rows, allowProposedApi: true});
	const childEnv = cleanEnv(env);
	const startedAt = performance.now();
	const child = spawn(file, args, {
		name: env?.TERM ?? 'xterm-256color',
		cols: columns,
		rows,
		cwd,
		env: childEnv,
	});
	const watchers = new Set();
	const linesOf = (buffer, from, count) =>
		Array.from({length: count}, (_, row) => buffer.getLine(from + row)?.translateToString(true) ?? '').join(
			'\n',
		);

	const terminal = {
		emulator,
		child,
		startedAt,
		output: '',
		type: (keys) => child.write(keys),
		screen: () => linesOf(emulator.buffer.active, emulator.buffer.active.baseY, emulator.rows),
		scrollback: () => linesOf(emulator.buffer.normal, 0, emulator.buffer.normal.length).trim(),
		isAlternate: () => emulator.buffer.active.type === 'alternate',
		resize(newColumns, newRows) {
			emulator.resize(newColumns, newRows);
			child.resize(newColumns, newRows);
		},
		exited: new Promise((resolve) => {
			child.onExit(({exitCode}) => emulator.write('', () => resolve(exitCode)));
		}),
		/** Resolves with the screen once a whole frame matches. */
		waitFor: (wanted) =>
			new Promise((resolve, reject) => {
				const timer = setTimeout(
					() => reject(new Error(`Never saw ${wanted} on:\n${terminal.screen()}`)),
					GIVE_UP_MS,
				);
				const check = () => {
					if (emulator.modes.synchronizedOutputMode) return;
					const screen = terminal.screen();
					if (!(typeof wanted === 'string' ? screen.includes(wanted) : wanted.test(screen))) return;
					clearTimeout(timer);
					watchers.delete(check);
					resolve(screen);
				};
				watchers.add(check);
				check();
			}),
		async press(keys, wanted) {
			terminal.type(keys);
			return terminal.waitFor(wanted);
		},
		async close() {
			child.kill(isWindows ? undefined : 'SIGKILL');
			await terminal.exited;
		},
	};
	child.onData((data) => {
		terminal.output += data;
		emulator.write(data, () => {
			for (const check of watchers) check();
		});
	});
	return terminal;
}

export const openGame = (args, options) => openTerminal(process.execPath, [CLI, ...wordsOf(args)], options);
