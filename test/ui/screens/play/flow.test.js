import {cpSync} from 'node:fs';
import {expect, onTestFinished, test, vi} from 'vitest';
import {LEVELS, levelGame} from '../../../../source/levels/campaign.js';
import {openApp, playing} from '../../../support/app.jsx';
import {tempFolder} from '../../../support/command.js';
import {DOWN, ENTER, ESC, ESCORTED, moves, PERFECT} from '../../../support/keys.js';

const SMALLEST = {columns: 60, rows: 18};
const classic = playing([1, 2, 5, 10]);
const level = (number) => ({screen: 'play', game: levelGame(LEVELS[number - 1])});
const on = (day) => () => new Date(2026, 11, day, 23);
const menuOf = (app) =>
	[...app.frame().matchAll(/^ [❯ ] ([A-Z].*?) {2,}([a-z])\b/gm)].map(([, , key]) => key).join('');

test('pressing s by accident does not count as help, and the next key acts as usual', async () => {
	const app = await openApp(classic, SMALLEST);
	expect(await app.press('as')).toMatch(
		/Show the answer\? That counts as help.*until tomorrow.*Press s again/,
	);
	expect(await app.press('d')).toMatch(/Ada and Dev cross north in 10(?!.*Press s)/);
	expect(await app.press(`sxtr${PERFECT}`)).toContain('first try');
});

test.each([ENTER, ESC, 'r', 'w'])('%j during the last crossing only shows the result', async (key) => {
	vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
	onTestFinished(() => vi.useRealTimers());
	const app = await openApp(level(1), {settings: {animation: true}});
	expect(await app.press(moves('ab a ac'))).toContain('The last crossing');
	expect(await app.press(key)).toMatch(/Your time 6.*❯ Next level/);
});

test("the result's menu keeps its order, and its cursor is on Try again only while that can earn something", async () => {
	const app = await openApp(level(3), SMALLEST);
	await app.press(ESCORTED);
	expect(menuOf(app)).toBe('rcvtwnhsm');
	expect(await app.press(`vv${ESC}`)).toContain('❯ Try again');
	expect(menuOf(app)).toBe('rcvtwnhsml');
	expect(await app.press(ENTER + PERFECT)).toMatch(/helped.*❯ Next level/);
});

test('the longest menu fits the smallest window', async () => {
	const app = await openApp(level(3), SMALLEST);
	await app.press(`tt${ESCORTED}`);
	expect(menuOf(app)).toBe('rcvtwnhsml');
});

test('once a puzzle is solved, its answer is shown without asking and does not count as help', async () => {
	const app = await openApp(level(3));
	expect(await app.press(`${PERFECT}w${ESC}rt${ESCORTED}`)).toMatch(
		/replay ★★★ Your time 21(?!.*help).*Best █+A\+B/,
	);
});

test('an accepted solution is hidden again the next day, even on a screen that was left open', async () => {
	let day = 21;
	const app = await openApp(level(3), {now: () => on(day)()});
	expect(await app.press(`ss${ENTER}w`)).toContain('Move 1 of 5');
	day = 22;
	expect(await app.press('~')).toMatch(/^ The answer Show the answer\?.*Press y/);
	expect(await app.press(ESC)).toMatch(/You ━+ 16 .*This run had help/);
	expect(app.text()).not.toMatch(/C\+D|ferry/);
});

test('a level that was solved under another title has its stars', async () => {
	const app = await openApp(playing([9, 8, 2, 1]));
	await app.press(`${moves('cd d ab c cd')}m`);
	expect(await app.choose('Campaign')).toContain('Two slow friends ★★★');
});

test('choosing a classic from the list resumes it, but opening the play screen directly starts afresh', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'play'});
	await app.choose('The classic');
	await app.press(moves('ab a') + ESC);
	expect((await openApp(classic, {home: app.home})).text()).toContain('Clock 0');
	expect(await app.choose('The classic')).toMatch(/Clock 3.*Resumed/);
	expect(await app.press(`${moves('cd b ab')}m`)).not.toContain('Continue');
});

test('the campaign keeps its cursor on the level just missed, and goes on from one just solved', async () => {
	const app = await openApp({screen: 'campaign'});
	await app.choose('A close call');
	expect(await app.press(ESCORTED + ESC)).toContain('❯ 5. A close call');
	expect(await app.press(ENTER + PERFECT + ESC)).toContain('❯ 6. The giant');
});

test('stars, runs, clues and rules saved by the first release that wrote help.jsonl still load', async () => {
	const home = tempFolder();
	cpSync('test/fixtures/help-1', home, {recursive: true});
	const open = async (screen) => openApp({screen}, {home, now: on(25)});
	expect((await open('stats')).text()).toMatch(
		/5 runs finished · 3 optimal \(60%\) · 2 with help 4 of 81 stars/,
	);
	expect((await open('workshop')).text()).toMatch(/3 of 18 stars.*rule-1 Send the 3 fastest/);
	const history = await open('history');
	expect(await history.press(DOWN + ENTER)).toMatch(/try 2, 2 clues.*In every best plan: Ben walks back/);
	expect(await history.press(ESC + DOWN + ENTER)).toMatch(
		/Cleo and Dev cross north.*at move 3, by sending Ada/,
	);
	expect(await (await open('saved-games')).choose('Level 2: The runner')).not.toMatch(/helped|had help/);
});
