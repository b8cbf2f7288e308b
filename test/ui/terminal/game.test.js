import {expect, test} from 'vitest';
import {tempFolder} from '../../support/command.js';
import {CLASSIC, expectRestored, start} from '../../support/game.js';
import {DOWN, ENTER, ESC, ESCORTED, moves, PERFECT, pasted, UP} from '../../support/keys.js';
import {NO_RAW_OUTPUT} from '../../support/platform.js';
import {openGame} from '../../support/terminal.js';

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

test('a finished game leaves one line in the scrollback', async ({skip}) => {
	skip(...NO_RAW_OUTPUT);
	const game = await start();
	game.type(`${ESCORTED}q`);
	expect(await game.exited).toBe(0);
	expect(game.scrollback()).toBe('Your puzzle: Your time 19, Optimum 17, +2 (11.8%)');
	expectRestored(game);
});

test('the group is seen to cross, without the screen being erased', async ({skip}) => {
	skip(...NO_RAW_OUTPUT);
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
	// Keys are handled in order, so the notice about the Hebrew letter shows that the keys before it have been
	// handled.
	const notice = await game.press(`${moves('b')}ש`, 'Switch to a Latin');
	expect(notice.replace(/\s+/g, ' ')).toMatch(
		/Press q to quit\. ✗ Switch to a Latin keyboard layout, or use the arrows\./,
	);
	game.emulator.reset();
	await game.press('\u000c', 'More room');
	game.resize(60, 18);
	const screen = await game.waitFor(/Clock 2 min[\s\S]*Moves 1/);
	expect(screen).not.toContain('More room');
	await game.press(moves('a cd b ab'), 'Your time 17');
});

test('quitting in the middle of a game says that it is saved, and it can be continued', async () => {
	const env = {BRIDGE_AND_TORCH_HOME: tempFolder()};
	const game = openGame('play 1 2 5 10 --no-animation', {env});
	await game.waitFor('Clock 0');
	await game.press(moves('ab'), 'Clock 2');
	game.type('q');
	await game.exited;
	expect(game.scrollback()).toBe('Saved "Your puzzle". Next time, choose Continue in the menu.');
	const again = openGame('--no-animation', {env});
	await again.waitFor('❯ Continue');
	await again.press(`\r`, 'Clock 2');
	await again.press(moves('a cd b ab'), 'Your time 17');
	again.type('q');
	await again.exited;
	expect(again.scrollback()).not.toContain('saved');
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

test('control sequences in a name never reach the terminal', async ({skip}) => {
	skip(...NO_RAW_OUTPUT);
	const game = await start(['play', `${ESC}]0;title\u0007=1`, '\u009b2J=2']);
	expect(game.output).not.toContain(`${ESC}]`);
	expect(game.output).not.toContain('\u009b');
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
		['vv', 'The bars differ'],
		['x', 'Explorer'],
		['?', 'How to play'],
	]) {
		await game.press(keys, wanted);
		look();
	}
	expect(yellow).toContain('✶');
	expect(yellow.join('')).not.toMatch(/[\p{L}\d]/u);
});

test('the form accepts a paste and ignores Alt, and other screens refuse a paste with a notice', async ({
	skip,
}) => {
	skip(...NO_RAW_OUTPUT);
	const game = await start('', {}, 'How to play');
	expect(game.emulator.modes.bracketedPasteMode).toBe(true);
	await game.press(`3${UP}${ENTER}${pasted('1\r2\r5\r10\r')}${ESC}xф`, /Times +1 2 5 10ф/);
	await game.press(`\u007f${ENTER}${ENTER}${ENTER}`, 'D Dev');
	await game.press(pasted('thanks\r'), 'Paste ignored');
	expect(await game.press('a', 'Ada crosses')).not.toMatch(/helped|Paste/);
});

test('Russian letters play, and an unknown one says what to do', async () => {
	const game = await start();
	await game.press(`фи${ENTER}`, 'Clock 2');
	await game.press('ש', 'Switch to a Latin keyboard layout, or use the arrows');
	game.type('й');
	expect(await game.exited).toBe(0);
});

test.each([
	[{LANG: 'de_DE.ISO-8859-1'}, {ascii: true, colour: true}],
	[{LC_ALL: 'ru_RU.KOI8-R'}, {ascii: true, colour: true}],
	[
		{LANG: 'ja_JP.eucJP', LC_CTYPE: 'en_GB.utf8'},
		{ascii: false, colour: true},
	],
	[
		{LANG: 'C', NO_COLOR: ''},
		{ascii: false, colour: true},
	],
	[
		{TERM: 'vt100', NO_COLOR: '1'},
		{ascii: true, colour: false},
	],
	...['alacritty', 'foot', 'wezterm', 'tmux'].map((TERM) => [{TERM}, {ascii: false, colour: true}]),
])('%j gives %j', async (env, expected) => {
	const {output} = await start(CLASSIC, {env});
	expect({ascii: !/[\u0080-\uffff]/.test(output), colour: /\[3\dm/.test(output)}).toEqual(expected);
});

test('a screen reader hears a refusal each time', async ({skip}) => {
	skip(...NO_RAW_OUTPUT);
	const game = await start(`${CLASSIC} --screen-reader`, {}, 'Pick up to');
	await game.press(
		ENTER + ENTER,
		/(The torch cannot cross alone. Pick someone by letter, or with Space.\n.*){2}/s,
	);
	await game.press('a', 'Ada crosses');
	expect(game.output.match(/cannot cross alone/g)).toHaveLength(2);
});

test('the last column of a narrow window is drawn', async () => {
	const game = await start(CLASSIC, {columns: 27, rows: 10}, 'Press q');
	expect(game.screen()).toContain('More room, please: the game\n');
});
