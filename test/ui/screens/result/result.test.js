import {expect, test} from 'vitest';
import {BUILT_IN} from '../../../../source/heuristics/catalog.js';
import {LEVELS, levelGame} from '../../../../source/levels/campaign.js';
import {dailyGame} from '../../../../source/levels/daily.js';
import {bestRun} from '../../../../source/solver/index.js';
import {openApp} from '../../../support/app.jsx';
import {tempFolder} from '../../../support/command.js';
import {DOWN, ENTER, ESC, ESCORTED, keysOf, moves, PERFECT} from '../../../support/keys.js';

const SMALLEST = {columns: 60, rows: 18};
const level = (number) => ({screen: 'play', game: levelGame(LEVELS[number - 1])});
const solve = ({puzzle, start}) => keysOf(bestRun(puzzle, start));
const on = (day) => () => new Date(2026, 11, day, 12);

test('the ranking has a page of its own, which scrolls to every heuristic and what it does', async () => {
	const app = await openApp(level(27), SMALLEST);
	expect(await app.press(solve(level(27).game))).not.toMatch(/You are|greedy/);
	const pages = [await app.press('h')];
	while (app.text().includes('more below')) pages.push(await app.press(DOWN));
	expect(pages.length).toBeGreaterThan(1);
	for (const {name, description} of BUILT_IN)
		expect(pages.join()).toMatch(new RegExp(`${name} (\\d+ min ${description}|stuck It never finishes)`));
});

test('only a solve that beats every heuristic says so', async () => {
	const resultOf = async (number, before = '') =>
		(await openApp(level(number))).press(before + solve(level(number).game));
	expect(await resultOf(27)).toMatch(/Solved!.*You beat all/);
	expect(await resultOf(3)).toMatch(/Solved!(?!.*You beat)/);
	expect(await resultOf(27, `xx${ESC}`)).not.toMatch(/Solved!|You beat/);
});

test('a solved daily shows the streak', async () => {
	const home = tempFolder();
	const solveDaily = async (day) => {
		const game = dailyGame(`2026-12-${day}`, `2026-12-${day}`);
		return (await openApp({screen: 'play', game}, {home, now: on(day), ...SMALLEST})).press(solve(game));
	};
	expect(await solveDaily(21)).toContain('Daily streak: 1 day.');
	expect(await solveDaily(22)).toMatch(/Daily streak: 2 days in a row.*❯ Play the twisted daily/);
});

test('level 4 names no heuristic but the one that it teaches', async () => {
	const app = await openApp(level(4));
	expect(await app.press(moves('ab a ac a ad'))).toContain('Let Ada escort everyone');
	expect(app.text()).not.toContain('fastest-first');
});

test('the level list marks an unfinished game, and a third star that can now be earned', async () => {
	let day = 21;
	const app = await openApp({screen: 'campaign'}, {...SMALLEST, now: () => on(day)()});
	await app.choose('The runner');
	await app.press(moves('ab') + ESC);
	await app.choose('Two slow friends');
	expect(await app.press(`${ESCORTED}vv${ESC}${ESC}`)).toMatch(
		/The runner ☆☆☆ \(unfinished\).*friends ★☆☆ 4\./,
	);
	day = 22;
	expect(await app.press('~')).toMatch(
		/friends ★☆☆ \(try for 3 stars\).*You had help here on an earlier day/,
	);
	expect(await app.press(ENTER + PERFECT + ESC)).toMatch(/friends ★★★ ❯ 4\./);
});

test('back in the level list, the cursor is on the level that the player had gone on to', async () => {
	const app = await openApp({screen: 'campaign'});
	await app.press(`${ENTER}${moves('bc b ab')}n${moves('ab')}`);
	expect(await app.press(ESC)).toMatch(/❯ 2\. The runner ☆☆☆ \(unfinished\)/);
});

test('the menu speaks of weak spots only once the player has made a mistake', async () => {
	const app = await openApp(level(3));
	expect(await app.press(`${PERFECT}m~`)).not.toContain('weak spots');
	await app.choose('Campaign', 'Two slow friends');
	expect(await app.press(`${ESCORTED}m~`)).toContain('on your weak spots');
});

test("on a crowded board, the level's introduction gives way to the clues", async () => {
	const app = await openApp(level(27), SMALLEST);
	const best = bestRun(level(27).game.puzzle, level(27).game.start);
	const wasteful = (walker) => `${moves(`${walker} ${walker}`)}${keysOf(best)}cc`;
	await app.press(`${wasteful('g')}r${wasteful('b')}m`);
	await app.choose('Campaign', 'The last bridge');
	expect(app.text()).toMatch(/Clues 2-4: .* by sending Gus\..* by sending Ben\. Pick up to 3/);
	expect(app.text()).not.toContain(LEVELS[26].brief);
});

test.each(LEVELS.map((_, index) => index + 1))(
	'a win on level %i fits the smallest window',
	async (number) => {
		const app = await openApp(level(number), SMALLEST);
		const screen = await app.press(solve(level(number).game));
		expect(screen).toMatch(/Solved!.*Ranking h.*Menu m.*esc back/s);
		expect(screen).toContain(LEVELS[number - 1].lesson.split(' ').at(-1));
	},
);
