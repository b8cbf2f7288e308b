import {expect, test} from 'vitest';
import {PASTED} from '../../../../source/ui/shell.js';
import {openApp, playing} from '../../../support/app.jsx';
import {ENTER, moves, PERFECT, RIGHT} from '../../../support/keys.js';

test('a game pasted in seconds is played, resumed, reviewed and listed in seconds', async () => {
	const first = await openApp({screen: 'own-puzzle', purpose: 'play'});
	expect(await first.press(`${PASTED}1 s, 3 s, 6 s, 8 s, 12 s\nlimit 30`)).toContain('Times in seconds');
	await first.press(ENTER.repeat(3) + moves('ae a'));
	first.close();

	const app = await openApp(undefined, {home: first.home});
	expect(await app.press(ENTER)).toContain('Clock 13 s');
	expect(await app.press(moves('ad a ac a ab'))).toMatch(/32 s.*29 s/);
	expect(await app.press(`vv`)).toContain('at best 29 s');
	await app.press(RIGHT);
	const history = await openApp({screen: 'history'}, {home: first.home});
	expect(history.text()).toContain('1 3 6 8 12 seconds · torch lasts 30 s');
	expect([...app.frames, ...history.frames].join()).not.toMatch(/\bmin\b/);
});

test('a puzzle solved in minutes is solved in seconds too', async () => {
	const app = await openApp(playing([1, 2, 5, 10]));
	await app.press(PERFECT);
	const again = await openApp(playing([1, 2, 5, 10], {unit: 'seconds'}), {home: app.home});
	expect(await again.press(PERFECT)).toContain('replay');
});
