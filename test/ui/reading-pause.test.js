import {expect, test} from 'vitest';
import {LEVELS, levelGame} from '../../source/levels/campaign.js';
import {openApp, playing} from '../support/app.jsx';
import {ENTER, ESCORTED, moves, PERFECT} from '../support/keys.js';

const classic = playing([1, 2, 5, 10]);
const third = {screen: 'play', game: levelGame(LEVELS[2])};
const TEN_DRILLS = ` ${ENTER}${ENTER}`.repeat(10);

test.each([
	['a result', third, PERFECT, 'Level 4'],
	[
		'a result that the review has just closed on',
		classic,
		`${ESCORTED}vv${ENTER.repeat(6)}`,
		'Starting again',
	],
	["a drill's verdict", {screen: 'drills'}, ` ${ENTER}`, 'Drill 2 of 10'],
	['the score of a round of drills', {screen: 'drills'}, TEN_DRILLS, 'Drill 1 of 10'],
	["a retry's verdict", classic, `${ESCORTED}tt${moves('ab')}`, 'You found a better move'],
	["a retry's summary", classic, `${ESCORTED}tt${moves('ab')}${ENTER}`, 'Pick up to 2'],
])('%s ignores Enter and Space until they have been left alone', async (_what, route, keys, next) => {
	const app = await openApp(route);
	const shown = await app.press(keys);
	expect(await app.press(`${ENTER}${ENTER} ${ENTER}${ENTER}`, 400)).toBe(shown);
	expect(await app.press(ENTER, 700)).toContain(next);
});

test('hurried Enters with the animation on stop at the result', async () => {
	const app = await openApp(third, {settings: {animation: true}});
	await app.press(PERFECT);
	expect(await app.press(ENTER.repeat(4), 200)).toContain('Solved!');
});

test('a letter acts at once, and the next screen takes Enter at once', async () => {
	const app = await openApp(classic);
	expect(await app.press(`${ESCORTED}r${moves('ab')}`, 1)).toContain('Clock 2 min');
});

test('a wrong move in a retry keeps its verdict until the player picks someone', async () => {
	const app = await openApp(classic);
	const verdict = await app.press(`${ESCORTED}tt${moves('ac')}`);
	expect(await app.press(` ${ENTER}`, 100)).toBe(verdict);
	expect(await app.press(ENTER)).toBe(verdict);
	expect(await app.press(moves('ab'), 1)).toContain('Right.');
});

test('in a quiz, a hurried Enter after a refused pick does not send half of the group', async () => {
	const app = await openApp(playing([1, 2, 5, 10], {twists: {apart: [['A', 'B']]}}));
	await app.press(`${moves('cd c ac c bc')}tt`);
	expect(await app.press(moves('ab'), 100)).toMatch(/● A Ada.*Ada and Ben are rivals/);
});

test('a second Enter after a move leaves what was said about that move in view', async () => {
	const app = await openApp(playing([1, 2, 5, 10], {twists: {apart: [['A', 'B']]}}));
	expect(await app.press(moves('ab') + ENTER + ENTER)).toMatch(
		/Only Ada crossed.*are rivals(?!.*cannot cross alone)/,
	);
});
