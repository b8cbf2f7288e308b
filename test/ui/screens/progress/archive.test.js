import {appendFileSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {dailyGame} from '../../../../source/levels/daily.js';
import {bestRun} from '../../../../source/solver/index.js';
import {openApp, playing} from '../../../support/app.jsx';
import {tempFolder} from '../../../support/command.js';
import {
	DOWN,
	END,
	ENTER,
	ESC,
	ESCORTED,
	keysOf,
	LEFT,
	moves,
	PAGE_UP,
	PERFECT,
	RIGHT,
} from '../../../support/keys.js';

const SMALLEST = {columns: 60, rows: 18};
const on = (day) => () => new Date(2026, 11, day, 12);
const logOf = ({home}) => join(home, 'runs.jsonl');

function keysFor({puzzle, start}) {
	const {steps} = bestRun(puzzle, start);
	return {solve: keysOf({steps}), miss: keysOf({steps: [steps[0], steps[0], ...steps]})};
}

test('the history of two merged logs is in order of time, ignores duplicate lines, and reopens a result', async () => {
	const here = await openApp(playing([1, 2, 5, 10]), {now: on(21)});
	await here.press(PERFECT);
	const there = await openApp(playing([1, 2, 5, 10]), {now: on(20)});
	await there.press(ESCORTED);
	appendFileSync(logOf(here), readFileSync(logOf(there), 'utf8').repeat(2) + readFileSync(logOf(here)));

	const app = await openApp(undefined, {...SMALLEST, home: here.home});
	expect(await app.choose('History')).toMatch(
		/1 of 2 .* ❯ 2026-12-21 Test Optimal try 2 2026-12-20 Test \+11\.8% first try/,
	);
	expect(await app.press(DOWN + ENTER)).toMatch(/first try Your time 19/);
	expect(await app.press('s')).toContain('19 min · +2 (11.8%) · first try');
	expect(await app.press(`${ESC}v`)).toContain('lost 2 min');
	expect(await app.press(ESC + ESC)).toContain('2 of 2');
});

test('a long history turns its pages', async () => {
	const first = await openApp(playing([3]));
	await first.press(`a${ENTER}r`.repeat(14));
	const app = await openApp({screen: 'history'}, {...SMALLEST, home: first.home});
	expect(await app.press(RIGHT)).toMatch(/12 of 14 .* ❯ \S+ Test Optimal replay /);
	expect(await app.press(END)).toMatch(/14 of 14.*❯ \S+ Test Optimal first try/);
});

test('the calendar shows each daily, and a past day adds nothing to the streak', async () => {
	const app = await openApp({screen: 'calendar'}, {...SMALLEST, now: on(22)});
	const [plain, twisted] = ['plain', 'twisted'].map((kind) => keysFor(dailyGame('2026-12-21', '', kind)));
	await app.press(LEFT + ENTER);
	await app.choose('Plain');
	await app.press(plain.solve + ESC);
	await app.choose('Twisted');
	expect(await app.press(twisted.miss + ESC)).toMatch(/2026-12-21 Streak 0.*✓ solved.*○ tried/);
	expect(await app.press(ESC)).toMatch(/20 ·· \[21 ✓○\] 22 ·· 23 24 .*plain solved, twisted tried/);
	await app.press(ENTER);
	expect(await app.choose('Plain')).toMatch(/first try.*Optimal/);
	expect(await app.press(ESC + ESC + DOWN)).toContain('Tue 2026-12-22');
	expect(await app.press(PAGE_UP)).toMatch(/November 2026.*Sun 2026-11-22/);
});

test('after midnight an open game offers the new daily, and logs a replay of the old one as played late', async () => {
	let day = 21;
	const app = await openApp({screen: 'daily'}, {now: () => on(day)()});
	await app.choose('Plain');
	await app.press(keysFor(dailyGame('2026-12-21', '')).solve);
	day = 22;
	await app.press(`${DOWN}r${keysFor(dailyGame('2026-12-21', '')).solve}`);
	expect(readFileSync(logOf(app), 'utf8').match(/"onItsDay":\w+/g)).toEqual([
		'"onItsDay":true',
		'"onItsDay":false',
	]);
	expect(await app.press(ESC)).toMatch(/Daily puzzle, 2026-12-22.*Plain easy/);
});

test('the daily screen moves to the new day at midnight, without a key press', async () => {
	let moment = new Date(2026, 11, 21, 23, 59, 59, 999);
	const app = await openApp({screen: 'daily'}, {now: () => moment});
	moment = new Date(2026, 11, 22);
	await expect.poll(app.text).toContain('Daily puzzle, 2026-12-22');
});

test('a daily finished with help and later solved without it opens on the later result', async () => {
	const helped = await openApp({screen: 'daily'}, {now: on(21)});
	await helped.choose('Plain');
	expect(await helped.press(`ss${ENTER}${ESC}`)).toContain('Plain ● helped');
	const app = await openApp({screen: 'daily', date: '2026-12-21'}, {home: helped.home, now: on(22)});
	await app.choose('Plain');
	expect(await app.press(keysFor(dailyGame('2026-12-21', '')).solve + ESC)).toContain('Plain ✓ solved');
	expect(await app.choose('Plain')).toMatch(/try 2 Your time \d+ Optimum \d+ Optimal ✓ Solved/);
});

test("a friend's daily from a day ahead counts when its day comes, and is shared by its date", async () => {
	const home = tempFolder();
	for (const date of ['2026-12-21', '2026-12-22']) {
		const game = dailyGame(date, '2026-12-21', 'twisted');
		const app = await openApp({screen: 'chosen-game', game}, {home, now: on(21)});
		await app.press(`${keysFor(game).solve}s`);
		expect(app.leftBehind.share).toMatch(new RegExp(`\\nbridge-and-torch daily --date ${date} --twisted$`));
	}
	const statsOn = async (day) => (await openApp({screen: 'stats'}, {home, now: on(day)})).text();
	expect(await statsOn(21)).toContain('daily streak 1, longest 1');
	expect(await statsOn(23)).toContain('daily streak 2, longest 2');
	expect(await statsOn(24)).toContain('daily streak 0, longest 2');
});

test('the history rounds a percentage just as the result does', async () => {
	// 25 against 21 is 19.048%, which would become 19.1% if it were first rounded to 19.05.
	const first = await openApp(playing([2, 21]));
	expect(await first.press(moves('a a ab'))).toContain('+4 (19%)');
	expect((await openApp({screen: 'history'}, {home: first.home})).text()).toContain('Test +19% ');
});

test('Enter on a missed result starts a new try, which repeats the time in case it went unread', async () => {
	const app = await openApp(playing([2, 21]));
	expect(await app.press(moves('a a ab') + ENTER)).toMatch(/Clock 0 min.*That run took 25 min/);
});
