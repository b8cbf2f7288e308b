import {expect, test} from 'vitest';
import {openApp} from '../../support/app.jsx';
import {ENTER, ERASE, ESC} from '../../support/keys.js';

test('a classic starts from the list, and Esc returns to the same row', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'play'});
	expect(await app.choose('One hour')).toContain('60 of 60 min left');
	expect(await app.press(ESC)).toContain('❯ One hour');
});

test('no row of the puzzle list is cut short in the smallest window', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'play'}, {columns: 60, rows: 18});
	expect(app.frame()).toContain('Twisted: hard');
	expect(app.frame()).not.toContain('…');
});

test('your own puzzle shows each error in place and keeps what was typed', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'play'});
	await app.choose('Your own puzzle');
	expect(await app.press(ENTER)).toContain('✗ The puzzle has no people.');
	expect(await app.press(`Quin=1 2.5 x${ENTER}`)).toMatch(
		/Quin=1 2.5 x_ .* ✗ The time "x" must be a number./,
	);
	expect(await app.press(`${ERASE}4${ENTER}1${ENTER}`)).toContain(
		'✗ The capacity must be a whole number, 2 or more',
	);
	const text = await app.press(`${ERASE}3${ENTER}${ENTER}`);
	expect(text).toMatch(/Bridge holds 3.*Quin +1 min.*2\.5 min/);
	expect(app.hasQuit).toBe(false);
	expect(await app.press(ESC)).toContain('Quin=1 2.5 4');
});

test('pressing a digit chooses the row with that number', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'play'});
	expect(await app.press('3')).toMatch(/^ One hour/);
});
