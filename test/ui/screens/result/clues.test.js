import {appendFileSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {LEVELS, levelGame} from '../../../../source/levels/campaign.js';
import {dailyGame} from '../../../../source/levels/daily.js';
import {createGame} from '../../../../source/levels/game.js';
import {openApp, playing} from '../../../support/app.jsx';
import {DOWN, ENTER, ESC, ESCORTED, moves, PERFECT} from '../../../support/keys.js';

const SMALLEST = {columns: 60, rows: 18};
const classic = playing([1, 2, 5, 10]);
const third = {screen: 'play', game: levelGame(LEVELS[2])};
const MISS = moves('ab a ac a ad');
const on = (day) => () => new Date(2026, 11, day, 23);

test('after a missed optimum, the best plan, the lesson and better heuristics are hidden until asked for', async () => {
	const app = await openApp(third, SMALLEST);
	const missed = await app.press(MISS);
	expect(missed).toMatch(/first try.*Your time 21 Optimum 16 \+5.*Best ━+ 16/);
	expect(missed).toMatch(/❯ Try again.*A clue.*These show the answer.*Review.*Retry.*Watch.*Menu m/);
	expect(missed).not.toMatch(/C\+D|ferry|slow-together|best-of-two/);
	expect(await app.press('h')).toMatch(/You are (?:tied )?\d+\w\w of \d+\. .* did better than you/);
	expect(app.text()).not.toMatch(/slow-together|best-of-two|slowest|16/);
	expect(await app.press(`${ESC}ww${ESC}`)).toMatch(/C\+D.*called a ferry/);
	expect(await app.press('h')).toContain('tied 1st slow-together 16');
});

test('the clues give a fact, then the first move that lost time, and then offer to play from before it', async () => {
	const app = await openApp(third, SMALLEST);
	expect(await app.press(`${MISS}c`)).toMatch(/In every best plan: Cleo and.*Dev cross north together/);
	expect(app.text()).not.toContain('first lost time');
	expect(await app.press('c')).toMatch(/You first lost time at move.* 3, by sending Ada and Cleo/);
	expect(await app.press('c')).toMatch(
		/Clock 3 min.*Clues: Cleo and Dev cross north together\. An earlier try went wrong at move 3/,
	);
	expect(await app.press(moves('cd b ab'))).toMatch(/try 2, 2 clues ★★★.*Optimal.*called a ferry/);
	await app.press(`s${ENTER}`);
	expect(app.clipboard).toContain('16 min · Optimal · try 2, 2 clues\n✗●\n');
});

test('clues are never repeated, and follow the puzzle through a restart, a new title and another order', async () => {
	const first = await openApp(classic);
	await first.press(`${ESCORTED}c`);
	const game = createGame('Another', {times: [10, 5, 2, 1], names: ['W', 'X', 'Y', 'Z'], limit: 30.5});
	const second = await openApp({screen: 'play', game}, {home: first.home});
	expect(second.text()).toContain('Clue: W and X cross north together.');
	expect(await second.press(`${moves('ad d bd d cd')}c`)).toMatch(
		/try 2, 1 clue.*Y walks back at least.*once/,
	);
	for (const other of [
		playing([1, 2, 5, 10], {capacity: 3}),
		playing([1, 2, 5, 10], {twists: {children: ['D']}}),
	])
		expect((await openApp(other, {home: first.home})).text()).not.toContain('Clue');
});

test('when no fact applies, the only clue is the first move that lost time', async () => {
	const app = await openApp(classic);
	expect(await app.press(`${moves('ab a a a cd b ab')}c`)).toMatch(
		/You first lost time at move 3, by sending Ada\..*Try from move 3/,
	);
});

test('many clues stay in view in the smallest window, with everyone on the board', async () => {
	const app = await openApp(
		{screen: 'play', game: dailyGame('2026-12-20', '2026-12-21', 'twisted')},
		SMALLEST,
	);
	await app.press(`${moves('ag g ch a ef f afg g dg d bd')}cr`.repeat(5));
	const [, newest] = /Clues 3-5: (.*?\.) Starting again/.exec(app.text());
	expect(app.text().match(/○ [A-H] [A-Z][a-z]/g)).toHaveLength(8);
	expect(app.text()).toMatch(/Moves none yet.*z all clues/);
	const [, listed] = (await app.press('z')).split('❯');
	expect([listed.match(/[a-z)]\. /g).length, listed]).toEqual([5, expect.stringContaining(newest)]);
});

test('in the smallest window, the scenery is dropped so that clues can be shown as whole sentences', async () => {
	const app = await openApp(third, SMALLEST);
	expect(await app.press(`${MISS}ccr${ESCORTED}ccr`)).toContain(
		'Clues: Cleo and Dev cross north together. An earlier try went wrong at move 3, by sending Ada and Cleo. Ben walks back at least once. An earlier try went wrong at move 1, by sending Ada and Dev.',
	);
	expect(app.text()).not.toMatch(/░|z all clues/);
});

test('after two logs are joined, a clue stays with the run that earned it', async () => {
	const here = await openApp(third, {now: on(21)});
	await here.press(`${MISS}c`);
	const there = await openApp(third, {now: on(20)});
	await there.press(ESCORTED);
	appendFileSync(join(here.home, 'runs.jsonl'), readFileSync(join(there.home, 'runs.jsonl')));
	const app = await openApp({screen: 'history'}, {home: here.home});
	expect(await app.press(ENTER)).toMatch(/try 2.*In every best plan: Cleo and Dev.*Another clue/);
	expect(await app.press(ESC + DOWN + ENTER)).toMatch(/first try.*A clue/);
});

test.each([
	['a review', classic, `${ESCORTED}vv`],
	['a retry', classic, `${ESCORTED}tt`],
	['watching', classic, `${ESCORTED}ww`],
	['a tip', classic, 'tt'],
	['the explorer', classic, 'xx'],
	['the solution', classic, 'ss'],
	['the Lab', {...classic, screen: 'lab'}, 'y'],
])('after %s, runs count as helped until the next day', async (_, route, keys) => {
	const {home, press} = await openApp(route, {now: on(21)});
	await press(keys);
	expect(await (await openApp(classic, {home, now: on(21)})).press(PERFECT)).toContain('Optimal helped');
	expect(await (await openApp(classic, {home, now: on(22)})).press(PERFECT)).not.toContain('helped');
});

test('a tip does not reveal the rest of the answer', async () => {
	const app = await openApp(classic);
	expect(await app.press(`tt${ESCORTED}`)).toMatch(/helped.*Best ━+ 17.*A clue/);
});

test('an answer seen in another window counts as help', async () => {
	const app = await openApp(classic);
	await (await openApp(classic, {home: app.home})).press('xx');
	expect(await app.press(PERFECT)).toContain('Optimal helped');
});

test('an attempt from the middle of a run is kept, even if the player leaves at once', async () => {
	const app = await openApp(third);
	expect(await app.press(`${MISS}ccc${ESC}`)).toMatch(/Continue Level 3.* 2 moves made/);
});
