import {expect, test} from 'vitest';
import {PASTED} from '../../../../source/ui/shell.js';
import {openApp} from '../../../support/app.jsx';
import {start} from '../../../support/game.js';
import {
	DELETE,
	DOWN,
	END,
	ENTER,
	ERASE,
	ESC,
	HOME,
	LEFT,
	PAGE_DOWN,
	RIGHT,
	WORD_LEFT,
	WORD_RIGHT,
} from '../../../support/keys.js';

const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) - 96);

async function openForm(options) {
	const app = await openApp({screen: 'puzzles', purpose: 'play'}, options);
	await app.choose('Your own puzzle');
	return app;
}

test.each([
	[`12${LEFT.repeat(5)}3`, '3|12'],
	[`12${HOME}${RIGHT.repeat(5)}3`, '123_'],
	[`123${HOME}${DELETE}${END}${DELETE}${ERASE}`, '2_'],
	[`12${ctrl('a')}0${ctrl('e')}3`, '0123_'],
	[`1 2 5${LEFT}${ctrl('u')}`, '|5'],
	[`1 Ben=2  ${ctrl('w')}7`, '1 7_'],
	[`1 Ben=2 5${WORD_LEFT}${WORD_LEFT}`, '1 |Ben=2 5'],
	[`1 Ben=2 5${HOME}${WORD_RIGHT}${WORD_RIGHT}`, '1 Ben=2| 5'],
	[`1,22, 5${WORD_LEFT}${WORD_LEFT}`, '1,|22, 5'],
	[`1,22,5${HOME}${WORD_RIGHT}${WORD_RIGHT}`, '1,22|,5'],
	[`a👨‍👩‍👧e\u0301b${LEFT}${ERASE}${ERASE}`, 'a|b'],
])('after the keys %j, the Times field shows %s', async (keys, shown) => {
	expect(await (await openForm()).press(keys)).toContain(`Times ${shown} Capacity`);
});

test.each([
	['1\r2\r5\r10\r', '1 2 5 10'],
	['3\n1\n2\n5', '3 1 2 5'],
	['1\t2.5\t5', '1 2.5 5'],
	['1,5\r2,5\r7', '1.5 2.5 7'],
	['Ada\t1\rMary Ann\t2\r', 'Ada=1 Mary Ann=2'],
	['Name\tTime\r\nAda\t1\r\nBen\t2\r\n', 'Ada=1 Ben=2'],
	['Ada\tBen\tCy\r1\t2\t5', 'Ada=1 Ben=2 Cy=5'],
	['Name\tAda\tBen\rTime\t1\t2', 'Ada=1 Ben=2'],
	['Ada\t1\tBen\t2', 'Ada=1 Ben=2'],
	['Ada=1 2 5', 'Ada=1 2 5'],
])('the paste %j lands in the times, even from the next field', async (text, shown) => {
	for (const keys of ['', DOWN]) {
		expect(await (await openForm()).press(keys + PASTED + text)).toContain(`❯ Times ${shown}_ Capacity`);
	}
});

test('a pasted puzzle adds to the typed times and fills other fields, but a paste into Weights stays there', async () => {
	const app = await openForm();
	await app.press(`1${PASTED}{"times": [2, 5], "capacity": 3}`);
	expect(await app.press(`${DOWN.repeat(3)}${PASTED}60\r70\r80`)).toMatch(
		/Times 1 2 5 Capacity 3 .* Weights 60 70 80_/,
	);
});

test('a long paste keeps the cursor and the other fields in view', async () => {
	const app = await openForm({columns: 60, rows: 18});
	const times = Array.from({length: 100}, (_, index) => 101 + index);
	expect(await app.press(PASTED + times.join('\r'))).toMatch(
		/….*200_ Capacity.*Children.*Each person's time/,
	);
	expect(await app.press(HOME)).toMatch(/Times \|101 102.*… Capacity/);
});

test('a pasted riddle fills the fields with what was read, and lists the rest until all of it has been seen', async () => {
	const app = await openForm({columns: 60, rows: 18});
	const doubts = Array.from({length: 9}, (_, place) => `Is ${20 + place} enough?`);
	const first = await app.press(`${PASTED}Ida takes 2 minutes, Jon 3. Capacity 3. ${doubts.join(' ')}`);
	expect(first).toMatch(/Times Ida=2 Jon=3_ Capacity 3 .* Not read \(page 1 of 2/);
	const pages = first + (await app.press(PAGE_DOWN));
	for (const doubt of doubts) expect(pages).toContain(doubt);
});

test('the keys that move and erase by words work in a real terminal', async () => {
	const game = await start('', {}, 'Free play');
	await game.press('3', 'Your own puzzle');
	await game.press(`${END}${ENTER}`, 'Torch lasts');
	await game.press('1 Bo=2 Cy=5 9', 'Cy=5 9');
	await game.press(`${ESC}${ERASE}`, /Cy=5 +$/m);
	await game.press(`${WORD_LEFT}${ESC}[1;3D3 `, '1 3 Bo=2 Cy=5');
	expect(await game.press(`${ESC}[1;3C.5`, 'Bo=2.5')).toContain('1 3 Bo=2.5 Cy=5');
});

test('a paste in another unit than the times already there is refused, and changes nothing', async () => {
	const app = await openForm();
	await app.press(`${PASTED}Ada 20 s, Ben 30 s`);
	const screen = await app.press(`${PASTED}Cleo 2 min, Dev 3 min`);
	expect(screen).toContain('That paste is in minutes, but Times is in seconds.');
	expect(screen).toMatch(/Ada=20 Ben=30(?!.*Cleo)/);
});
