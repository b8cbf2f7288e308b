import {expect, test} from 'vitest';
import {LEVELS, levelGame} from '../../source/levels/campaign.js';
import {dailyGame} from '../../source/levels/daily.js';
import {createGame} from '../../source/levels/game.js';
import {bestRun} from '../../source/solver/index.js';
import {openApp, playing} from '../support/app.jsx';
import {DOWN, ENTER, ESC, ESCORTED, keysOf, moves, PERFECT, RIGHT} from '../support/keys.js';

// Mostly tests of the rules about help, which is seeing a tip or the answer (docs/playing.md, "The answer").
// A run with a move made after help that day is marked "helped", and cannot earn the third star.

const third = {screen: 'play', game: levelGame(LEVELS[2])};
const FOUR_MOVES = moves('ab a cd b');
const on = (day) => () => new Date(2026, 11, day, 12);
const solve = (game) => keysOf(bestRun(game.puzzle, game.start));

/** Opens the app on level 3. `app.sleep()` moves its clock on to the next day. */
async function overnight() {
	let day = 21;
	const app = await openApp(third, {columns: 60, rows: 18, now: () => on(day)()});
	app.sleep = () => {
		day++;
		return app.press('~');
	};
	return app;
}

test('a row chosen with Enter needs y to confirm, and Esc cancels only the question', async () => {
	const app = await overnight();
	await app.press(ESCORTED + DOWN + DOWN);
	const before = app.frame();
	expect(await app.press(ENTER + ENTER)).toMatch(/Show the answer\?.*Press y to show it/);
	await app.press(ESC);
	expect(app.frame()).toBe(before);
	expect(await app.press('y')).not.toContain('Move 1 of 5');
	expect(await app.press('3y')).toContain('Move 1 of 5');
});

test('the y that confirms is not typed into the form', async () => {
	const app = await openApp({screen: 'own-puzzle', purpose: 'lab'});
	expect(await app.press(`1 2 5${ENTER.repeat(3)}y`)).toContain('Lab: Your puzzle');
	expect(await app.press(ESC)).toMatch(/Times 1 2 5 Capacity ❯ Torch lasts _ /);
});

test.each([
	['goes on', moves('ab'), /★★☆.*helped.*Try again now to earn the third star/],
	['undoes some moves', `uuu${moves('a cd b ab')}`, /★★☆.*helped/],
	['restarts, and takes that back', `ru${moves('ab')}`, /★★☆.*helped/],
	['restarts', `r${PERFECT}`, /first try ★★★/],
])('moves made with help, when the player continues next day and %s', async (_what, keys, result) => {
	const first = await overnight();
	await first.press(`ss${ESC}${FOUR_MOVES}`);
	const app = await openApp(undefined, {home: first.home, now: on(22)});
	expect(await app.choose('Continue')).toMatch(/helped · Clock.*made with help/);
	expect(await app.press(keys)).toMatch(result);
});

test('moves made before the help, and none after, do not count as helped next day', async () => {
	const app = await overnight();
	await app.press(`${FOUR_MOVES}tt`);
	await app.sleep();
	expect(await app.press(moves('ab'))).toContain('first try ★★★');
});

test('undo does not remove "helped" from a game left open overnight', async () => {
	const app = await overnight();
	await app.press(`${moves('ab')}tt${moves('a cd')}`);
	await app.sleep();
	expect(await app.press(`uu${moves('a cd b ab')}`)).toMatch(/★★☆.*helped/);
});

test("clues never put the hidden moves of yesterday's helped run on the board", async () => {
	const app = await overnight();
	await app.press(`ss${ESC}${FOUR_MOVES}${moves('a a ab')}`);
	await app.sleep();
	expect(await app.press('cccc')).toMatch(/You ━+.*Try again r [^─]*─ These show the answer/);
	expect(app.text()).not.toMatch(/ c |Moves 1/);
});

test('a new attempt from the middle of a helped run is still helped next day', async () => {
	const app = await overnight();
	await app.press(`ss${ESC}${FOUR_MOVES}${moves('a a ab')}c`);
	await app.sleep();
	expect(await app.press(moves('ab'))).toMatch(/★★☆.*helped/);
});

test("today's tip does not unhide an older helped run", async () => {
	const app = await overnight();
	await app.press(`ss${ENTER}`);
	await app.sleep();
	await app.press(`rtt${ESC}`);
	await app.choose('History');
	expect(await app.press(ENTER)).toMatch(/You ━+ 16(?!.*C\+D)/);
});

test('a tip disappears at midnight, and the next tip starts with the hint again', async () => {
	const app = await overnight();
	expect(await app.press('ttt')).toContain('Best move');
	expect(await app.sleep()).not.toMatch(/Best move|Tip:/);
	expect(await app.press('tt')).toContain('Tip:');
});

test('opening the whole answer after a tip records that all of it was seen', async () => {
	const app = await overnight();
	expect(await app.press(`tt${ESCORTED}`)).toMatch(/Best ━+ 16/);
	expect(await app.press(`w${ESC}`)).toMatch(/Best █.*C\+D/);
});

test('an optimal result has one bar, and after help says when the third star can be earned', async () => {
	const app = await overnight();
	expect(await app.press(`ss${ENTER}`)).toContain('You can earn the third star from tomorrow.');
	expect(app.text()).not.toContain('Best');
});

test('a daily that was solved under another title is solved in its menu, and opens on that run', async () => {
	const {puzzle} = dailyGame('2026-12-22', '');
	const game = createGame('Mine', {times: puzzle.people.map(({time}) => time).reverse()});
	const app = await openApp({screen: 'play', game}, {now: on(22)});
	await app.press(`${solve(game)}m`);
	expect(await app.choose('Daily puzzle')).toContain('Plain ✓ solved');
	expect(await app.choose('Plain')).toMatch(/Daily 2026-12-22 first try.*Optimal/);
});

test("a daily's result offers the other kind if unsolved, and the menu opens on the kind last played", async () => {
	const [plain, twisted] = ['plain', 'twisted'].map((kind) => solve(dailyGame('2026-12-22', '', kind)));
	const app = await openApp({screen: 'daily'}, {now: on(22)});
	expect(await app.press(ENTER + plain)).toContain('❯ Play the twisted daily');
	expect(await app.press(ENTER + twisted)).not.toContain('Play the');
	expect(await app.press(ESC)).toContain('❯ Twisted');
	const nextDay = await openApp({screen: 'daily'}, {home: app.home, now: on(23)});
	expect(nextDay.text()).toContain('❯ Twisted');
	await nextDay.choose('Plain');
	await nextDay.press(moves('ab'));
	expect((await openApp({screen: 'daily'}, {home: app.home, now: on(23)})).text()).toContain('❯ Plain');
});

test.each([PERFECT, 'tt'])(
	'How to play explains a ferry only after level 3 is solved or shown (%#)',
	async (keys) => {
		const app = await overnight();
		expect(await app.press(`?${RIGHT}`)).toMatch(/^(?!.*ferry).*Escort/i);
		expect(await app.press(`${ESC}${keys}?${RIGHT}`)).toContain('Ferry');
	},
);

test('a round of drills shows its score so far, and Esc gives the summary', async () => {
	const app = await openApp({screen: 'drills'}, {columns: 60, rows: 18});
	const [, right] = /Drill 2 of 10 · (\d) right/.exec(await app.press(` ${ENTER}${ENTER} ${ENTER}`));
	expect(await app.press(ESC)).toMatch(new RegExp(`${right} of 2 right [✓✗] [✓✗] [^✓✗]`));
});

test('the form keeps what was typed after Esc', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'play'});
	await app.choose('Your own puzzle');
	await app.press(`3 4 9${ESC}${ESC}`);
	expect(await app.choose('Free play', 'Your own puzzle')).toContain('Times 3 4 9');
});

test.each([
	['redo', 'uu', 'yy'],
	['undoing a restart', 'r', 'u'],
])('moves that come back by %s while the answer is shown are helped', async (_how, away, back) => {
	const app = await overnight();
	await app.press(`${moves('ab a')}${away}xx${ESC}${back}`);
	const later = await openApp(undefined, {home: app.home, now: on(22)});
	await later.choose('Continue');
	expect(await later.press(moves('cd b ab'))).toContain('Optimal helped');
});

test('help after a restart does not mark the new start, so undoing back to it gives a clean run', async () => {
	const app = await overnight();
	await app.press(`${moves('ad')}rtt${moves('ab')}u`);
	await app.sleep();
	expect(await app.press(PERFECT)).toMatch(/first try ★★★/);
});

test('an answer seen in another window just before the last key counts as help', async () => {
	const app = await openApp(third);
	await app.press(`${FOUR_MOVES}ab`);
	await (await openApp(third, {home: app.home})).press('xx');
	expect(await app.press(ENTER)).toContain('Optimal helped');
});

test('a first tip that names someone counts as help, and a second gives the whole move', async () => {
	const app = await openApp({screen: 'play', game: levelGame(LEVELS[7])});
	expect(await app.press('t')).toContain('Show a tip? That counts as help');
	expect(await app.press('t')).toMatch(/helped.*Tip: Send \w+ next, .* Press t again/);
	expect(await app.press('t')).toContain('Best move: ');
});

test('a tip that only repeats the rules is free, and the move behind it is not', async () => {
	const app = await openApp(playing([4]));
	expect(await app.press('t')).toMatch(
		/^(?!.*helped).*Only one move is legal here\. This did not count as help/,
	);
	expect(await app.press('t')).toContain('Show a best move? That counts as help');
});

test('the board shows the optimum only once a result has told it', async () => {
	const app = await openApp(playing([1, 2, 5, 10]));
	expect(app.text()).not.toContain('Optimum');
	expect(await app.press(`${ESCORTED}r`)).toContain('Clock 0 min · Optimum 17 · Bridge holds 2');
});
