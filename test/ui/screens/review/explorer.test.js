import {expect, test} from 'vitest';
import {openApp, playing} from '../../../support/app.jsx';
import {ENTER, ESC, ESCORTED, moves, PERFECT} from '../../../support/keys.js';

const classic = playing([1, 2, 5, 10]);
const SMALL = {columns: 60, rows: 18};

test('opened during play, the explorer tries and undoes moves, and only marks the real run as helped', async () => {
	const app = await openApp(classic, SMALL);
	await app.press(moves('ab a'));
	const opened = await app.press('xx');
	expect(opened).toMatch(
		/Clock 3 min · At best 14 min to go.*❯ Cleo and Dev 10 \+ 4 = 14 best Ada 1 \+ 15 = 16 2/,
	);
	const stepped = await app.choose('Ada and Cleo');
	expect(stepped).toMatch(
		/At best 11 min to go.*Who walks back.*You have tried sending A\+C\. That loses 2 min/,
	);
	expect(await app.press(ENTER + ENTER)).toContain('Everyone is across in 19 min');
	expect(await app.press('uu')).toBe(stepped);
	expect(await app.press('u')).toContain('❯ Ada and Cleo');
	expect(await app.press(ESC)).toContain('helped · Clock 3 min');
});

test('from a review it marks the move that was played, and from the Lab it marks later runs as helped', async () => {
	const app = await openApp(classic, SMALL);
	const review = await app.press(`${ESCORTED}vv`);
	expect(await app.press('x')).toContain('Ada and Dev 10 + 9 = 19 2 played');
	expect(await app.press(ESC)).toBe(review);

	const lab = await openApp({screen: 'puzzles', purpose: 'lab'});
	await lab.choose('The classic');
	expect(await lab.press('yx')).toContain('Ada and Ben 2 + 15 = 17 best');
	expect(await lab.press(`${ESC}p${PERFECT}`)).toMatch(/Optimal helped ✓ No plan is faster/);
});

test('in a puzzle with twists, the explorer lists only legal moves', async () => {
	const app = await openApp(playing([1, 2, 5, 10], {twists: {apart: [['A', 'B']]}}));
	const text = await app.press('xx');
	expect(text).toContain('Ada and Cleo 5 +');
	expect(text).not.toContain('Ada and Ben');
});

test('with 100 people, the explorer lists ten moves and counts the rest', async () => {
	const app = await openApp(playing(Array.from({length: 100}, (_, index) => index + 1)));
	expect(await app.press('xx')).toContain('5,040 more moves, none better');
});
