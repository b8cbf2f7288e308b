import {readFileSync} from 'node:fs';
import {expect, onTestFinished, test} from 'vitest';
import {CLI, tempFile} from '../support/command.js';
import {DOWN, ENTER, ESC, ESCORTED, moves, PERFECT, UP} from '../support/keys.js';
import {openGame, openTerminal} from '../support/terminal.js';

const CLASSIC = 'play 1 2 5 10';

async function start(args = CLASSIC, options = {}, firstWords = 'Clock 0') {
	const game = openGame(args, options);
	onTestFinished(game.close);
	await game.waitFor(firstWords);
	return game;
}

/** A shell with job control, which reports the terminal's modes before the game and on request. */
async function startInShell(prefix = '') {
	const shell = openTerminal('bash', ['--norc', '--noprofile', '-i'], {
		env: {PS1: 'ready$ ', HISTFILE: '/dev/null'},
	});
	onTestFinished(shell.close);
	await shell.waitFor('ready$');
	shell.type(`clear; before=$(stty -g); ${prefix} "${process.execPath}" "${CLI}" ${CLASSIC}; `);
	await shell.press(
		`code=$?; [ "$before" = "$(stty -g)" ] && echo "modes kept, exit $code"${ENTER}`,
		'Clock 0',
	);
	return shell;
}

function expectRestored(terminal) {
	expect(terminal.isAlternate()).toBe(false);
	expect(terminal.emulator.modes.wraparoundMode).toBe(true);
	expect(terminal.output.lastIndexOf(`${ESC}[?25h`)).toBeGreaterThan(
		terminal.output.lastIndexOf(`${ESC}[?25l`),
	);
}

test('one burst of keys, menus included, ends on the same screen as slow typing', async () => {
	const steps = [
		[DOWN, '❯ Daily'],
		[DOWN, '❯ Free play'],
		[ENTER, 'The textbook four'],
		[DOWN, '❯ The textbook four'],
		[ENTER, 'Clock 0'],
		[ESC, 'Your own puzzle'],
		[UP, '❯ The classic'],
		[ENTER, '17 of 17'],
		...['ad', 'a', 'ac', 'a'].map((group, move) => [moves(group), `${move + 1}. `]),
		[moves('ab'), 'Your time 19'],
	];
	const slow = await start('', {}, 'How to play');
	for (const [keys, expected] of steps) await slow.press(keys, expected);
	const fast = await start('', {}, 'How to play');
	expect(await fast.press(steps.map(([keys]) => keys).join(''), 'Your time 19')).toBe(slow.screen());
});

test('a finished game leaves one line in the scrollback', async () => {
	const game = await start();
	game.type(`${ESCORTED}q`);
	expect(await game.exited).toBe(0);
	expect(game.scrollback()).toBe('Your puzzle: Your time 19, Optimum 17, +2 (11.8%)');
	expectRestored(game);
});

test('the group is seen to cross, without the screen being erased', async () => {
	const game = await start();
	await game.press('ad', 'The clock will read 10');
	const drawnBefore = game.output.length;
	await game.press(ENTER, /║.{12,}A +D ✶/);
	await game.waitFor(/✶ +A +D/);
	expect(game.output.slice(drawnBefore)).not.toMatch(/\[[0-3]?J|\[2K/);
});

test.each([
	['NO_COLOR', CLASSIC, {NO_COLOR: '1'}, (output) => expect(output).not.toMatch(/\[[\d;]*m/)],
	['CI', CLASSIC, {CI: 'true'}, (output) => expect(output).toContain(`${ESC}[33m`)],
	[
		'twists in ASCII',
		`${CLASSIC} --ascii --weights 1,1,1,1 --max-weight 2 --children D --apart B+C`,
		{},
		(output) => expect(output).not.toMatch(/[\u0080-\uffff]/),
	],
	['--ascii', `${CLASSIC} --ascii --limit 17`, {}, (output) => expect(output).not.toMatch(/[\u0080-\uffff]/)],
	[
		'--no-animation',
		`${CLASSIC} --no-animation`,
		{},
		(output) => expect(output).not.toContain('last crossing'),
	],
	[
		'a screen reader',
		CLASSIC,
		{INK_SCREEN_READER: 'true'},
		(output) => expect(output).not.toMatch(/[─│█▄]|\[\?1049/),
	],
])('a whole game with %s', async (_mode, args, env, check) => {
	const game = await start(args, {env, columns: 60, rows: 18}, /Clock 0|Pick up to/);
	await game.press('abc', 'The bridge holds 2');
	await game.press(`ab${PERFECT}`, /Your time 17[\s\S]*Optimal/);
	check(game.output);
});

test('a window that is too small keeps the game and takes no moves', async () => {
	const game = await start();
	await game.press(moves('ab'), 'Clock 2');
	game.resize(40, 10);
	await game.waitFor('More room');
	// Ctrl+L redraws in its turn, which shows that the keys before it have been dealt with.
	game.emulator.reset();
	await game.press(`${moves('b')}\u000c`, 'More room');
	game.resize(60, 18);
	const screen = await game.waitFor(/Clock 2 min[\s\S]*q quit/);
	expect(screen).not.toContain('More room');
	await game.press(moves('a cd b ab'), 'Your time 17');
});

test('odd keys neither crash nor stall the game', async () => {
	const game = await start();
	expect(await game.press(`${ESC}[1;5P${ESC}[Z\t\u0000${ESC}OP${PERFECT}`, 'Your time')).toContain('Optimal');
});

test('the game says that it is working while it makes a large table', async () => {
	const game = await start('', {}, 'How to play');
	const times = Array.from({length: 16}, (_, index) => index + 1).join(' ');
	await game.press(`3${UP}${ENTER}${times}${ENTER}15${UP}${UP}A${ENTER}`, 'Clock 0');
	expect(game.output).toContain('Working out every position');
	expect(game.screen()).not.toContain('Working');
});

test('a name is never a control sequence', async () => {
	const game = await start(['play', `${ESC}]0;title\u0007=1`, '\u009b2J=2']);
	expect(game.output).not.toContain(`${ESC}]`);
	expect(game.output).not.toContain('\u009b');
});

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

test('no letter or digit is drawn in yellow', async () => {
	const game = await start(`${CLASSIC} --limit 17 --no-animation`);
	const yellow = [];
	const look = () => {
		const buffer = game.emulator.buffer.active;
		for (let row = 0; row < game.emulator.rows; row++) {
			for (let column = 0; column < game.emulator.cols; column++) {
				const cell = buffer.getLine(row).getCell(column);
				if (cell.isFgPalette() && cell.getFgColor() % 8 === 3) yellow.push(cell.getChars());
			}
		}
	};
	for (const [keys, wanted] of [
		['ad', 'The clock will read 10'],
		[`ad${ESCORTED}`, 'Your time 19'],
		['v', 'Costs:'],
		['x', 'Explorer'],
		['?', 'How to play'],
	]) {
		await game.press(keys, wanted);
		look();
	}
	expect(yellow).toContain('✶');
	expect(yellow.join('')).not.toMatch(/[\p{L}\d]/u);
});
