import {expect, test} from 'vitest';
import stringWidth from '../../../../node_modules/string-width/index.js';
import {openApp, playing} from '../../../support/app.jsx';
import {DOWN, END, ENTER, ESC, ESCORTED, moves, PERFECT, RIGHT} from '../../../support/keys.js';

const classic = (rest) => playing([1, 2, 5, 10], rest);

test('shows what the picked group would cost, then crosses', async () => {
	const app = await openApp(classic());
	expect(await app.press('ad')).toContain('Ada and Dev cross north in 10 min. The clock will read 10.');
	const text = await app.press(ENTER);
	expect(text).toContain('Clock 10 min');
	expect(text).toContain('North bank (torch)');
	expect(text).toContain('1. A+D 10 min');
	expect(text).not.toMatch(/optim/i);
});

test.each([
	['ab', 'c', 'The bridge holds 2.'],
	[moves('ab'), 'c', 'Cleo is on the south bank; the torch is on the north bank.'],
	['aa', ENTER, 'The torch cannot cross alone.'],
	['a', 'f', 'There is no F in this puzzle.'],
	['a', 'u', 'Nothing to undo.'],
	['a', 'y', 'Nothing to redo.'],
])('a refusal says why and changes nothing (%#)', async (before, key, reason) => {
	const app = await openApp(classic());
	await app.press(before);
	const frame = app.frame();
	expect(await app.press(key)).toContain(reason);
	await app.press('z');
	expect(app.frame()).toBe(frame);
});

test('undo, redo and an undoable restart', async () => {
	const app = await openApp(classic());
	expect(await app.press(moves('ad ad'))).toContain('Clock 20 min');
	expect(await app.press('u')).toContain('Clock 10 min');
	expect(await app.press('y')).toContain('Clock 20 min');
	expect(await app.press('r')).toContain('Clock 0 min');
	expect(await app.press('u')).toContain('Clock 20 min');
});

test('help opens over the game, and closing it leaves the game unchanged', async () => {
	const app = await openApp(classic());
	await app.press(`${moves('ab')}a`);
	const frame = app.frame();
	expect(await app.press('?')).toContain('How to play');
	await app.press(`b${ESC}`);
	expect(app.frame()).toBe(frame);
});

test('the torch burns down, runs out, and the run can still be finished', async () => {
	const app = await openApp(classic({limit: 17}));
	expect(await app.press(moves('ad'))).toContain('7 of 17 min left');
	expect(await app.press(moves('a ac a'))).toContain('The torch has run out');
	expect(await app.press('u')).not.toContain('run out');
	expect(await app.press(moves('a ab'))).toContain('Your time 19');
});

test('the result says how much time was lost, and leads to a plan, another try and the menu', async () => {
	const app = await openApp(classic());
	expect(await app.press(ESCORTED)).toMatch(/Your time 19.*Optimum 17.*\+2 \(11\.8%\)/);
	expect(app.leftBehind.score).toBe('Test: Your time 19, Optimum 17, +2 (11.8%)');
	const [yours, best] = app.frame().match(/[█░━][█░━A-D+]+(?= 1[79])/g);
	expect(best.length).toBe(Math.round((yours.length * 17) / 19));

	expect(await app.press('ww')).toContain('Move 1 of 5: Ada and Ben cross north, 2 min.');
	expect(await app.press(RIGHT + RIGHT)).toContain('Move 3 of 5: Cleo and Dev cross north');
	expect(await app.press(END)).toContain('Everyone is across in 17 min');
	expect(await app.press(`${ESC}r`)).toContain('Clock 0 min');
	expect(await app.press(PERFECT)).toContain('Optimal');
	expect(await app.press('m')).toContain('How to play');
});

test.each([
	[[7], 2, 'a', 'Your time 7'],
	[[0.1, 0.2, 0.1], 2, 'ab a ac', 'Your time 0.4'],
	[[3, 3, 3], 9, 'abc', 'Your time 3'],
])('plays %j with room for %i', async (times, capacity, plan, score) => {
	const app = await openApp(playing(times, {capacity}));
	expect(await app.press(moves(plan))).toMatch(new RegExp(`${score} .*Optimal`));
});

test('the cursor reaches everyone among 100 people', async () => {
	const app = await openApp(playing(Array.from({length: 100}, (_, index) => index + 1)), {
		columns: 60,
		rows: 18,
	});
	expect(await app.press(`${DOWN} ${END} `)).toContain('Ben and CV cross north in 100 min');
	expect(app.frame()).toMatch(/❯● CV 100/);
});

test('the result fits the smallest window, however long its numbers', async () => {
	const app = await openApp(playing([1.125, 200_000.5, 500_000, 999_999.999], {limit: 5}), {
		columns: 60,
		rows: 18,
	});
	expect(await app.press(`${ESCORTED}cc`)).toContain('Menu m');
	expect(await app.press(`ww${ESC}`)).toMatch(/You \S+ 1\d{6}\.\d{3} min Best \S+ 1\d{6}\.\d{3} min.*Menu m/);
});

test.each([
	[80, 24],
	[60, 18],
])('wide and long names keep the boxes aligned at %ix%i', async (columns, rows) => {
	const names = [
		'山田太郎の長い長い名前',
		'Wolfeschlegelsteinhausenbergerdorff the Elder',
		'👩‍👩‍👧 family',
		'Zoë',
	];
	const app = await openApp(playing([1, 2, 999_999.125, 10], {names}), {columns, rows});
	await app.press(`${moves('ab')}ab`);
	const lines = app.frame().split('\n');
	expect(lines).toHaveLength(rows);
	expect(new Set(lines.filter((line) => /^ [╭│╰]/.test(line)).map((line) => stringWidth(line)))).toEqual(
		new Set([columns - 1]),
	);
});

test('when Enter follows a refused pick at once, the reason stays on the board', async () => {
	const app = await openApp(classic({twists: {apart: [['A', 'B']]}}), {columns: 60, rows: 18});
	expect(await app.press(moves('ab'))).toContain('Only Ada crossed (u undoes that). Ada and Ben are rivals');
});

test('after the move, a refused pick from the other bank is not explained by where the torch used to be', async () => {
	const app = await openApp(classic(), {columns: 60, rows: 18});
	expect(await app.press(moves('ab ad'))).toContain(
		'Only Ada crossed (u undoes that). Dev was on the other bank.',
	);
});
