import {expect, test} from 'vitest';
import {dailyGame} from '../../../source/levels/daily.js';
import {openApp, playing} from '../../support/app.jsx';
import {DOWN, END, ENTER, ERASE, ESC, moves, UP} from '../../support/keys.js';

const SMALLEST = {columns: 60, rows: 18};
const ALL = {weights: [30, 90, 50, 80, 20], maxWeight: 140, apart: [['A', 'B']], children: ['A', 'E']};
const twisted = (twists = ALL, rest = {}) => playing([1, 2, 5, 10, 3], {twists, ...rest});

test.each([{}, SMALLEST])('every constraint is on the board (%j)', async (size) => {
	const app = await openApp(twisted(), size);
	const text = await app.press('cd');
	expect(text).toMatch(/Weight \S+ 130 of 140/);
	expect(text).toMatch(/Never together: Ada\+Ben.*Children \(need an adult\): Ada, Eli/);
	for (const weight of ALL.weights) expect(text).toMatch(new RegExp(`(wt |w)${weight}`));
});

test('a screen reader hears every constraint', async () => {
	const app = await openApp(twisted(), {settings: {screenReader: true}});
	expect(await app.press('c')).toMatch(
		/weighs 50; the bridge bears 140.*never cross together: Ada and Ben.*need an adult: Ada and Eli.*A Ada, 1 min, weight 30, child/,
	);
});

test('a fortnight of twisted dailies fits the smallest window, with everyone in view', async () => {
	for (let day = 10; day < 24; day++) {
		const game = dailyGame(`2027-01-${day}`, '', 'twisted');
		const app = await openApp({screen: 'play', game}, SMALLEST);
		if ((await app.press('t')).includes('Show a tip?')) await app.press('t');
		expect(app.text()).toMatch(/Press t again for the move\. Moves none yet/);
		expect(app.frame().match(/○ [A-I]/g)).toHaveLength(game.puzzle.people.length);
	}
});

test('a child may be picked first, unless no adult could then join', async () => {
	const app = await openApp(twisted());
	expect(await app.press('a')).toContain('Pick an adult to go with Ada.');
	expect(await app.press(ENTER)).toContain('✗ Ada is a child, and cannot cross without an adult.');
	expect(await app.press('e')).toMatch(/✗ Ada and Eli are children.*no room for one/);
	expect(await app.press('b')).toContain('✗ Ada and Ben are rivals');
	expect(await app.press(`c${ENTER}`)).toContain('Clock 5 min');

	const wide = await openApp(twisted(ALL, {capacity: 3}));
	expect(await wide.press('ae')).toContain('Pick an adult to go with Ada and Eli.');
	expect(await wide.press(`${ERASE}${ERASE}bd`)).toContain('✗ Ben and Dev weigh 170; the bridge bears 140.');
	const lonely = await openApp({
		...twisted(),
		game: {...twisted().game, start: {north: 0b11n, torch: 'north'}},
	});
	expect(await lonely.press('a')).toContain('No adult here may join them.');
});

test('tips, the solution, review, retry and sharing all carry the twist', async () => {
	const app = await openApp(
		playing([1, 2, 5, 10], {twists: {weights: [90, 70, 70, 50], maxWeight: 150}}),
		SMALLEST,
	);
	expect(await app.press('ttt')).toContain('Best move: Ben and Cleo cross north');
	expect(await app.press(`${moves('ad')}s${ENTER}`)).toContain('Optimum 27');
	expect(await app.press(`h${END}`)).toMatch(/- greedy stuck/);
	expect(await app.press(`${ESC}v`)).toMatch(/lost \d+ min\. Better: send Ben and Cleo/);
	expect(await app.press(`${ESC}t${moves('bc')}`)).toContain('Right.');
	await app.press(`${ESC}s`);
	expect(app.leftBehind.share).toContain('-c 2 --weights 90+70+70+50 --max-weight 150');
});

test('the Lab shows a stuck heuristic as stuck, and finds a twisted puzzle to beat it on', async () => {
	const {game} = playing([1, 2, 5, 10], {twists: {weights: [90, 70, 70, 50], maxWeight: 150}});
	const app = await openApp({screen: 'lab', game}, SMALLEST);
	expect(await app.press('y')).toMatch(/look-ahead 2nd █+░+ 29.*escort stuck/);
	await app.highlight('escort');
	expect(await app.press(ENTER + END)).toContain('Stuck: it goes round in circles');
	expect(await app.press(`${ESC}b`)).toMatch(
		/(weights|rivals|children) The "escort" heuristic takes \d+ min here/,
	);
});

test('the form takes twists below the plain fields, and points at the one that is wrong', async () => {
	const app = await openApp({screen: 'own-puzzle', purpose: 'play'}, SMALLEST);
	expect(await app.press(`1 2 5 10${DOWN}\t\t60 90 50${ENTER}`)).toContain('4 people but 3 weights');
	expect(await app.press(` 80${ENTER}${ENTER}`)).toContain('Give the weight limit too');
	expect(await app.press(`85${ENTER}C+D${ENTER}${ENTER}`)).toContain('impossible. Ben weighs more');
	expect(await app.press(`${UP}${ERASE}${ERASE}140${ENTER.repeat(3)}`)).toMatch(
		/0 of 140 Never together: Cleo\+Dev/,
	);
});
