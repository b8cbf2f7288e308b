import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {beforeEach, expect, onTestFinished, test} from 'vitest';
import {CLI, command, tempFile, tempFolder} from '../../support/command.js';
import {CLASSIC, expectRestored, start} from '../../support/game.js';
import {ENTER, ESC, moves} from '../../support/keys.js';
import {NO_JOBS, NO_PROC} from '../../support/platform.js';
import {openTerminal} from '../../support/terminal.js';

const RUN = `"${process.execPath}" "${CLI}"`;
const REPORT = 'code=$?; [ "$before" = "$(stty -g)" ] && echo "modes kept, exit $code"';

beforeEach(({skip}) => skip(...NO_JOBS));

/**
 * Opens a shell with job control. It saves the terminal's modes in `$before`, and reports a stopped job at
 * once.
 */
async function openShell() {
	const shell = openTerminal('bash', ['--norc', '--noprofile', '-i'], {
		env: {PS1: 'ready$ ', HISTFILE: '/dev/null'},
	});
	onTestFinished(shell.close);
	await shell.waitFor('ready$');
	await shell.press(`set -b; before=$(stty -g); clear${ENTER}`, /^ready\$ *\n/);
	return shell;
}

async function startInShell(prefix = '') {
	const shell = await openShell();
	await shell.press(`${prefix} ${RUN} ${CLASSIC}; ${REPORT}${ENTER}`, 'Clock 0');
	return shell;
}

test.each([
	['q', 'q', 0],
	['Ctrl+C', '\u0003', 130],
])('%s gives the terminal back', async (_name, key, code) => {
	const shell = await startInShell();
	await shell.press(key, `modes kept, exit ${code}`);
	expectRestored(shell);
});

test.each([
	['SIGTERM', 'SIGTERM', 'modes kept, exit 143'],
	['a crash', 'SIGUSR2', /unexpected error: boom\nmodes kept, exit 70/],
])('%s gives the terminal back', async (_name, signal, expected) => {
	const pidFile = tempFile('pid', '');
	const preload = tempFile(
		'preload.cjs',
		`require('fs').writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));
		process.on('SIGUSR2', () => { throw new Error('boom'); });`,
	);
	const shell = await startInShell(`NODE_OPTIONS="-r ${preload}"`);
	process.kill(Number(readFileSync(pidFile, 'utf8')), signal);
	await shell.waitFor(expected);
	expectRestored(shell);
});

test('Ctrl+Z gives the shell back, and fg gives the game back', async () => {
	const shell = await startInShell();
	await shell.press(moves('ab'), 'Clock 2');
	await shell.press('\u001a', /Stopped[\s\S]*modes kept, exit/);
	expectRestored(shell);
	await shell.press(`fg${ENTER}`, 'Clock 2');
	await shell.press(moves('a cd b ab'), 'Your time 17');
});

test('Ctrl+Z with no shell behind the game pauses it until Enter', async () => {
	const game = await start();
	await game.press('\u001a', 'Paused');
	expectRestored(game);
	await game.press(ENTER, 'Clock 0');
});

test('bg leaves the screen to the shell until fg', async ({skip}) => {
	skip(...NO_PROC);
	const shell = await startInShell();
	await shell.press('\u001a', /Stopped[\s\S]*modes kept, exit/);
	await shell.press(`clear; bg; wait %1; echo "waited $?"${ENTER}`, /waited \d/);
	expectRestored(shell);
	await shell.press(`fg; ${REPORT}${ENTER}`, 'Clock 0');
	await shell.press('q', 'modes kept, exit 0');
});

test('a game started with & waits for fg, and gives the terminal back as it should be', async () => {
	const shell = await openShell();
	await shell.press(`${RUN} ${CLASSIC} &${ENTER}`, 'Stopped');
	expect(shell.output).not.toContain(`${ESC}[?1049h`);
	await shell.press(`fg; ${REPORT}${ENTER}`, 'Clock 0');
	await shell.press('q', 'modes kept, exit 0');
});

test('time spent suspended is not held against a heuristic', () => {
	// The heuristic stops the command, as Ctrl+Z would, for longer than a heuristic's time limit. It answers
	// soon after waking the command again.
	const heuristic = tempFile(
		'sleeper.mjs',
		`import {setTimeout} from 'node:timers/promises';
		export default async ({south}) => {
			process.kill(process.ppid, 'SIGSTOP');
			await setTimeout(3200);
			process.kill(process.ppid, 'SIGCONT');
			await setTimeout(100);
			return south;
		};`,
	);
	expect(command(['compare', '1', '2', '--heuristic', heuristic])).toMatchObject({status: 0, stderr: ''});
});

test('a game that waits in the background can be killed', async ({skip}) => {
	skip(...NO_PROC);
	const shell = await openShell();
	await shell.press(`${RUN} ${CLASSIC} &${ENTER}`, 'Stopped');
	expect(await shell.press(`kill %1${ENTER}`, 'Exit 143')).toContain('ready$');
});

test('closing the window ends the game quietly, with its moves saved', async () => {
	const [home, errors, status] = [tempFolder(), tempFile('errors', ''), tempFile('status', '')];
	// The shell outlives the terminal, to say how the game ended.
	const script = `trap : HUP; ${RUN} ${CLASSIC} 2>"${errors}"; echo $? >"${status}"`;
	const game = openTerminal('bash', ['-c', script], {env: {BRIDGE_AND_TORCH_HOME: home}});
	await game.waitFor('Clock 0');
	await game.press(moves('ab'), 'Clock 2');
	game.child.destroy();
	await expect.poll(() => readFileSync(status, 'utf8'), {timeout: 20_000}).not.toBe('');
	expect([readFileSync(errors, 'utf8'), readFileSync(status, 'utf8')]).toEqual(['', '129\n']);
	expect(readdirSync(join(home, 'unfinished'))).toHaveLength(1);
});
