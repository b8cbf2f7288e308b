import {expect, test} from 'vitest';
import {openApp, playing} from '../../../support/app.jsx';
import {END, ENTER, ESC, ESCORTED, LEFT, moves, PERFECT, RIGHT} from '../../../support/keys.js';

const classic = playing([1, 2, 5, 10]);

test('a tip comes in two steps, and the run still counts as helped after undo and restart', async () => {
	const app = await openApp(classic);
	const nudged = await app.press('tt');
	expect(nudged).toContain('Tip: More than one of the people you send next should walk back');
	expect(nudged).not.toContain('A+B');
	expect(await app.press('t')).toContain('Best move: Ada and Ben cross north (A+B).');
	expect(await app.press(moves('ab'))).not.toMatch(/Tip:|Best move/);
	expect(await app.press(`u${moves('ad')}r${PERFECT}`)).toContain('Optimal helped');
	expect(await app.press(`r${PERFECT}`)).toContain('Optimal helped');
});

test('the solution continues from the current position', async () => {
	const app = await openApp(classic);
	expect(await app.press(`${moves('ad')}ss`)).toContain(
		'Move 2 of 5: Ada walks back, 1 min. This is a fastest way to finish. It ends at 19 min.',
	);
	expect(await app.press(RIGHT + ESC)).toContain('helped · Clock 10 min');
	expect(await app.press(`s${ENTER}`)).toContain('Your time 19 Optimum 17 +2 (11.8%) helped');
	expect(await app.press(ESC)).toContain('How to play');
});

test('review is one key away from the result', async () => {
	const app = await openApp(classic, {columns: 60, rows: 18});
	expect(await app.press(`${ESCORTED}vv`)).toMatch(
		/lost 2 min\. Better: send Ada and Ben\. Cleo and Dev end up crossing apart/,
	);
	expect(await app.press(RIGHT)).toContain('This move lost no time');
	expect(await app.press(END)).toContain('1 move lost 2 min in all');
	expect(await app.press('n')).toContain('Move 1 of 5');
});

test('retry takes each mistake in turn, hides the answer, and accepts any move that loses nothing', async () => {
	const app = await openApp(playing([1, 7, 8, 9]));
	await app.press(moves('cd c ac c bc'));
	expect(await app.press('tt')).toContain('Retry 1 of 2');
	const missed = await app.press(moves('bd'));
	expect(missed).toMatch(/Sending Ben and Dev loses \d+ min\. Try another move/);
	expect(missed).not.toMatch(/Better:|A\+/);
	expect(await app.press(moves('ac'))).toMatch(/Right\..*your old move.*❯→ Cleo \+ Dev 9.*❯→ Ada \+ Cleo 8/);
	expect(await app.press(ENTER)).toMatch(/Retry 2 of 2.*At move 4 you sent Cleo/);
	expect(await app.press(moves('a') + ENTER)).toMatch(
		/both your mistakes.*41 min becomes 26 min.*1 Cleo and Dev Ada and Cleo.*Play the whole puzzle again/,
	);
	expect(await app.press(ENTER)).toContain('Clock 0 min');
});

test('the Lab charts every heuristic, replays one, and offers the puzzle that beats it', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'lab'});
	await app.choose('The classic');
	expect(await app.press('y')).toMatch(
		/best-of-two tied 1st █+ 17 ✓.*escort tied 3rd █+░+ 19 \+2 \(11\.8%\)/,
	);
	expect(await app.choose('escort')).toMatch(/Lab: escort.*lost 2 min.*With its move.*A\+D 10 min, lost 2/);
	await app.press(ESC);
	await app.highlight('best-of-two');
	expect(await app.press('b')).toContain(
		'On a bridge for 2, it found the best time on each of 200 new random puzzles',
	);
	await app.press(ESC);
	await app.highlight('escort');
	expect(await app.press('b')).toContain('1 1 2 2 The "escort" heuristic takes 7 min here');
	expect(await app.press(ENTER + PERFECT)).toContain('Your time 6');
});

test('a retry names the crossings of the best plan only after the player finds the right move', async () => {
	const app = await openApp(playing([2, 4, 11, 20]), {columns: 60, rows: 18});
	await app.press(`${ESCORTED}tt`);
	expect(app.text()).not.toContain('Better');
	const missed = await app.press(moves('ac'));
	expect(missed).toMatch(/takes 39 min at best\. A better move finishes in 34 min/);
	expect(missed).not.toMatch(/[A-D]\+[A-D]|back \d|→/);
	expect(await app.press(moves('ab'))).toContain('→ Cleo + Dev 20');
});

test('a best plan plays from any move of a review, and Esc returns to that move', async () => {
	const app = await openApp(classic);
	const atMoveThree = await app.press(`${moves('ab b cd a ab')}v${RIGHT}${RIGHT}`);
	expect(await app.press('w')).toMatch(/Best plan from move 3.*Cleo and Dev cross north.*ends at 17 min/);
	expect(await app.press(RIGHT + RIGHT + ESC)).toBe(atMoveThree);
});

test('the list of moves keeps the reviewed move in view when the next one does not fit beside it', async () => {
	const app = await openApp(playing([1000, 2000, 5000, 10_000]), {columns: 60, rows: 18});
	await app.press(`${moves('ab a ac a ad')}vv`);
	expect(await app.press(LEFT)).toContain('[2. A back 1000 min] …');
});
