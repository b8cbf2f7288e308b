import {expect, test} from 'vitest';
import {PASTED} from '../../../../source/ui/shell.js';
import {openApp} from '../../../support/app.jsx';
import {DELETE, DOWN, END, ERASE, HOME, LEFT, RIGHT} from '../../../support/keys.js';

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
		/….*200_ Capacity.*Children.*Each person's minutes/,
	);
	expect(await app.press(HOME)).toMatch(/Times \|101 102.*… Capacity/);
});
