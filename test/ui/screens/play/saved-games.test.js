import {mkdirSync, readdirSync, rmdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createGame} from '../../../../source/levels/game.js';
import {Store} from '../../../../source/progress/store.js';
import {openApp, playing} from '../../../support/app.jsx';
import {command, tempFolder} from '../../../support/command.js';
import {END, ESC, moves, PERFECT} from '../../../support/keys.js';
import {runOf} from '../../../support/puzzles.js';

const classic = playing([1, 2, 5, 10]);

function begin(store, title, minute) {
	const game = createGame(title, {times: [1, 2, minute + 3]});
	return store.games.save(
		{game, run: runOf(game.puzzle, 'A+B'), helped: false, clues: 0},
		new Date(2026, 11, 1, 9, minute),
	);
}

const titlesIn = (store) => store.games.latest(9).map(({game}) => game.title);

test.each([
	['adds a game', (store) => begin(store, 'Newest', 9), ['Newest', 'New', 'Middle']],
	['removes another game', (store, slots) => store.games.drop(slots[1]), ['New']],
	['removes that game', (store, slots) => store.games.drop(slots[0]), ['Middle']],
])('d discards the game under the cursor after another window %s', async (_what, change, left) => {
	const store = new Store(tempFolder());
	const slots = ['Old', 'Middle', 'New'].map((title, minute) => begin(store, title, minute));
	const app = await openApp({screen: 'saved-games'}, {home: store.folder});
	await app.press(`${END}?`);
	change(store, slots);
	const [, underCursor] = /❯ (\w+)/.exec(await app.press(ESC));
	await app.press('d');
	expect(titlesIn(store)).toEqual(left);
	expect(left).not.toContain(underCursor);
});

test('a finished game that could not be logged is not offered under Continue, but its file is kept', async () => {
	const home = tempFolder();
	mkdirSync(join(home, 'runs.jsonl'));
	const app = await openApp(classic, {home});
	expect(await app.press(`${PERFECT}m`)).not.toContain('Continue');
	expect(readdirSync(join(home, 'unfinished'))).toHaveLength(1);
});

test('the warning about saving goes as soon as saving works again', async () => {
	const home = tempFolder();
	mkdirSync(join(home, 'help.jsonl'));
	const app = await openApp(classic, {home});
	expect(await app.press('tt~')).toContain('Cannot save progress');
	expect(await app.press(`${moves('ab')}~`)).toContain('Cannot save progress');
	rmdirSync(join(home, 'help.jsonl'));
	expect(await app.press(`${moves('a')}~`)).not.toContain('Cannot save progress');
});

test('a damaged saved game is reported on the menu and in the statistics', async () => {
	const store = new Store(tempFolder());
	const slot = begin(store, 'Old', 0);
	writeFileSync(join(store.folder, 'unfinished', slot), '{"version":1,');
	const app = await openApp(undefined, {home: store.folder, columns: 60, rows: 18});
	expect(await app.press('~')).toContain('1 unfinished game cannot be read. See Stats.');
	expect((await app.choose('Stats')).replaceAll(' ', '')).toContain(slot);
	const env = {BRIDGE_AND_TORCH_HOME: store.folder};
	expect(command('stats', {env}).stdout).toContain(slot);
	expect(command('stats --json', {env})).toMatchObject({status: 0, stderr: expect.stringContaining(slot)});
});
