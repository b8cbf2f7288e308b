import {expect, test} from 'vitest';
import {LEVELS, levelGame} from '../../../../source/levels/campaign.js';
import {openApp} from '../../../support/app.jsx';
import {ENTER, ESCORTED, PERFECT} from '../../../support/keys.js';

const SMALL = {columns: 60, rows: 18};

test('the lesson fills the table from the end, and then reads the 18-minute plan out of it', async () => {
	const app = await openApp({screen: 'help'}, SMALL);
	expect(await app.press('l')).toContain(
		'Show the lesson, which gives away the answer to "The textbook four" and "Level 3',
	);
	expect(await app.press('l')).toMatch(/AB \? .*ABCD \?/);
	expect(await app.press(ENTER + ENTER)).toContain('Not 1. They cross together');
	expect(await app.choose('10 min')).toMatch(/AB 2 BC 10 ABC \?.*AD 11 CD 11/);

	await app.press(ENTER);
	const wrong = await app.choose('Ben and Cleo, 10 min');
	expect(wrong).toContain('Ben and Cleo: 10 + 2 + 2 = 14 But Ada and Ben: 2 + 1 + 10 = 13');
	expect(wrong).toContain('[ABC ?]');
	// The second of two equal answers is right too, and is the one that the table keeps.
	expect(await app.choose('Ada and Cleo, 10 min')).toContain('[ABC 13 send A+C]');
	for (const trip of [
		'Ada and Ben, 2 min',
		'Cleo and Dev, 11 min',
		'Cleo and Dev, 11 min',
		'Ada and Ben, 2 min',
	]) {
		await app.press(ENTER);
		await app.choose(trip);
	}
	expect(app.text()).toContain('[ABCD 18 send A+B]');
	expect(await app.press(ENTER + ENTER)).toContain('At ACD it says to send Cleo and Dev. Ben walks back');
	expect(await app.press(ENTER + ENTER)).toContain('A+B, A back, C+D, B back, A+B: 18 min');
	expect(await app.press(ENTER)).toContain('How to play');
});

test("the lesson is not offered after a miss on the first chapter's last level, but is once it is solved", async () => {
	const last = LEVELS.findLast(({chapter}) => chapter === LEVELS[0].chapter);
	const app = await openApp({screen: 'play', game: levelGame(last)}, SMALL);
	expect(await app.press(ESCORTED)).not.toContain('Working backwards');
	await app.press(`r${PERFECT}`);
	expect(await app.choose('Working backwards')).toContain(
		'the answer to "The textbook four"? That counts as help',
	);
	expect(await app.press('y')).toContain('ABCD ?');
});
