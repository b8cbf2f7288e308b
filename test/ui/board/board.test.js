import {expect, test} from 'vitest';
import {LEVELS, levelGame} from '../../../source/levels/campaign.js';
import {openApp, playing} from '../../support/app.jsx';
import {END, HOME, moves} from '../../support/keys.js';

const SMALLEST = {columns: 60, rows: 18};
const marked = (app, mark) =>
	[...app.frame().matchAll(new RegExp(`${mark} ([A-E]) `, 'g'))].map(([, id]) => id).join('');

test('after a pick, those who cannot join are marked', async () => {
	const twists = {weights: [50, 50, 50, 90, 20], maxWeight: 130, apart: [['A', 'B']]};
	const app = await openApp(playing([1, 2, 3, 4, 5], {capacity: 3, twists}), SMALLEST);
	expect(marked(app, '✗')).toBe('');
	await app.press('a');
	expect([marked(app, '✗'), marked(app, '○')]).toEqual(['BD', 'CE']);
	const spoken = await openApp(playing([1, 2, 3]), {settings: {screenReader: true}});
	expect(await spoken.press('ab')).toContain('Cannot join: Cleo.');
});

test('at 80 columns the scene draws everyone in every level', async () => {
	for (const level of LEVELS) {
		const app = await openApp({screen: 'play', game: levelGame(level)});
		const scene = app.frame().split('\n').slice(1).join('\n').split('▄')[0];
		expect(scene.match(/[A-M]/g), level.id).toHaveLength(level.times.length);
	}
});

test('Home and End reach the ends of a list', async () => {
	const app = await openApp({screen: 'campaign'}, SMALLEST);
	expect(await app.press(END)).toMatch(/❯ 27\. The last bridge.*None of the tricks you have learned/);
	expect(await app.press(HOME)).toContain('❯ 1. First crossing');
});

test('the torch gauge shows the share of the torch that is left', async () => {
	const app = await openApp(playing([1, 5, 10], {limit: 20}));
	await app.press(moves('ab'));
	const [, lit, dark] = /Torch (━*)(─*) +15 of 20 min left/.exec(app.frame());
	expect(lit.length).toBe(Math.ceil(0.75 * (lit.length + dark.length)));
});

test('Tab takes the cursor to the other bank and back', async () => {
	const app = await openApp(playing([1, 2, 5, 10]));
	await app.press(moves('bc'));
	expect(await app.press('\t')).toMatch(/❯ A Ada/);
	expect(await app.press('\t')).toMatch(/❯ ○ B Ben/);
});
