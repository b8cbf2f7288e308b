import {expect, test} from 'vitest';
import {LEVELS, levelGame} from '../../../../source/levels/campaign.js';
import {dailyGame} from '../../../../source/levels/daily.js';
import {bestRun} from '../../../../source/solver/index.js';
import {openApp, playing} from '../../../support/app.jsx';
import {command, tempFile} from '../../../support/command.js';
import {DOWN, ENTER, ESC, ESCORTED, keysOf, moves, PERFECT} from '../../../support/keys.js';

const SMALLEST = {columns: 60, rows: 18};
const classic = playing([1, 2, 5, 10]);

test('the first level teaches the keys, and its stars reach the campaign', async () => {
	const app = await openApp();
	expect(await app.choose('Campaign', 'First crossing')).toContain('Press a, b or c');
	expect(await app.press('ab')).toContain('Press Enter to cross');
	expect(await app.press(ENTER + moves('a ac'))).toContain('★★★ Your time 6');
	expect(await app.press('n')).toContain(LEVELS[1].brief);
	expect(await app.press(ESC)).toMatch(
		/3 of 81 stars 1\. First crossing ★★★ First steps ❯ 2\. The runner ☆☆☆/,
	);
});

test.each(LEVELS)('$id shows its introduction and its whole lesson in the smallest window', async (level) => {
	const app = await openApp({screen: 'play', game: levelGame(level)}, SMALLEST);
	expect(app.text()).toContain(level === LEVELS[0] ? 'Press a' : level.brief);
	const text = await app.press(`ss${ENTER}`);
	expect(app.aside()).toContain(level.lesson);
	expect(text).toMatch(/★★☆.*Optimal helped.*Menu m/);
});

test('a round of drills brings back a past mistake, and ends in a summary', async () => {
	const app = await openApp(classic, SMALLEST);
	await app.press(`${ESCORTED}r${PERFECT}m`);
	await app.choose('Drills');
	const prompts = [];
	for (let drill = 1; drill <= 10; drill++) {
		prompts.push(app.text());
		expect(app.text()).toContain(`Drill ${drill} of 10`);
		expect(await app.press(` ${ENTER}`)).toMatch(
			/✓ Right\.|✗ That move lost \d+ min\. Better: send .* With your move .* The bars differ/,
		);
		await app.press(ENTER);
	}
	expect(prompts.filter((text) => text.includes('You once lost time here'))).toHaveLength(1);
	expect(app.text()).toMatch(/\d+ of 10 right [✓✗ ]{20}To work on/);
});

test('the daily puzzle builds a streak only on its own day', async () => {
	const now = () => new Date(2026, 11, 22, 9);
	const {home} = await openApp();
	for (const [date, today] of [
		['2026-12-20', '2026-12-22'],
		['2026-12-21', '2026-12-21'],
	]) {
		await (
			await openApp(
				{screen: 'play', game: dailyGame(date, today)},
				{home, now: () => new Date(`${today}T12:00`)},
			)
		).press(`ss${ENTER}`);
	}
	const app = await openApp(undefined, {home, now});
	await expect.poll(app.text).toContain('Two easy puzzles today · streak 1');
	await app.choose('Daily puzzle', 'Twisted');
	expect(await app.press(`ss${ENTER}${ESC}`)).toMatch(/Streak 2.*Plain easy.*Twisted ● helped/);
	await app.choose('Plain');
	const {puzzle, start} = dailyGame('2026-12-22', '');
	await app.press(`${keysOf(bestRun(puzzle, start))}m`);
	await expect.poll(app.text).toContain('One of two solved today · streak 2');
});

test('a shared result gives no move away, and its command plays the same puzzle', async () => {
	const app = await openApp(playing([1, 2, 5, 10], {limit: 17}));
	await app.press(`${ESCORTED}s${ENTER}`);
	expect(app.clipboard).toBe(
		'Bridge and Torch · Test\n19 min · +2 (11.8%) · first try\n✗\nbridge-and-torch play 1 2 5 10 -c 2 --limit 17',
	);
	expect(app.leftBehind.share).toBe(app.clipboard);

	const rescue = await openApp({screen: 'play', game: levelGame(LEVELS[13])});
	await rescue.press(`ss${ENTER}s`);
	const [, total, puzzle] = /(\d+) min[\s\S]*bridge-and-torch play (.*)/.exec(rescue.leftBehind.share);
	expect(JSON.parse(command(`solve ${puzzle} --json`).stdout).optimum).toBe(Number(total));
});

test('stats show runs, the optimal share, a chart and the commonest mistakes', async () => {
	const app = await openApp(classic, SMALLEST);
	await app.press(`${ESCORTED}r${PERFECT}m`);
	const text = await app.choose('Stats');
	expect(text).toMatch(
		/2 runs finished · 1 optimal \(50%\).*11\.8% │██.*0% │██ \..*1 time Slow people crossed apart/,
	);
});

test('several unfinished games can be continued, discarded and brought back', async () => {
	let minute = 0;
	const now = () => new Date(2027, 0, 1, 0, minute++);
	const first = await openApp(classic, {now});
	await first.press(moves('ab'));
	const app = await openApp(playing([3, 4, 5]), {home: first.home, now});
	expect(await app.press(`${moves('ab a')}${ESC}${ENTER}`)).toMatch(
		/2 moves made · 3 4 5.*1 move made · 1 2 5 10/,
	);
	expect(await app.press('d')).not.toContain('3 4 5');
	expect(await app.press(`u${ENTER}`)).toContain('Clock 7 min');
});

test('with nowhere to save, the game says so, plays on, and says so again', async () => {
	const app = await openApp(classic, {...SMALLEST, home: tempFile('not-a-folder', '')});
	await app.press(moves('ab'));
	await expect.poll(app.text).toContain('Cannot save progress');
	expect(app.frame().split('\n')).toHaveLength(18);
	expect(await app.press(moves('a cd b ab'))).toContain('Optimal');
	await expect.poll(app.text).toContain('Cannot save progress');
	expect(await app.press('r')).not.toContain('Cannot save');
});

test.each(['Campaign', 'Daily puzzle', 'Free play', 'Drills', 'Lab', 'Stats', 'History'])(
	'Esc leads back from %s',
	async (item) => {
		const app = await openApp(undefined, SMALLEST);
		expect(await app.choose(item)).not.toContain('how far you have come');
		expect(await app.press(ESC)).toContain('how far you have come');
	},
);

test('d discards the game that is highlighted', async () => {
	const {home} = await openApp();
	for (const [second, keys] of [
		[1, moves('ab')],
		[2, moves('ab')],
		[3, moves('ab')],
	])
		await (await openApp(playing([1, 2, 10 * second]), {home, now: () => new Date(second * 1000)})).press(
			keys,
		);
	const app = await openApp({screen: 'saved-games'}, {home});
	expect(app.text()).toMatch(/1 2 30.*1 2 20.*1 2 10/);
	expect((await app.press(`${DOWN}d`)).match(/1 2 \d+/g)).toEqual(['1 2 30', '1 2 10']);
});
