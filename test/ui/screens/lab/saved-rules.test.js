import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createGame} from '../../../../source/levels/game.js';
import {openApp} from '../../../support/app.jsx';
import {command, tempFolder} from '../../../support/command.js';
import {END, ESC} from '../../../support/keys.js';

const LAB = {screen: 'lab', game: createGame('Test', {times: [1, 2, 5, 10]})};
const FERRY = 'If a guide waits north, send the 2 slowest.\nOtherwise, send the 2 fastest.\n';
const FASTEST = 'Send the 2 fastest.\n';

function addRules(rules, home = tempFolder()) {
	mkdirSync(join(home, 'rules'), {recursive: true});
	for (const [name, text] of Object.entries(rules)) writeFileSync(join(home, 'rules', `${name}.rule`), text);
	return home;
}

test('the Lab lists saved rules, which can be watched and beaten, and a damaged one hides nothing', async () => {
	const app = await openApp(LAB, {home: addRules({Ferry: FERRY, Torn: 'If pigs fly'})});
	expect(await app.press('y')).toMatch(
		/Damaged, so left out: Torn\..*Ferry \(yours\) █+ 17 ✓ · rank 1 escort .* rank 4/,
	);
	expect(await app.choose('Ferry (yours)')).toContain('Move 1 of 5');
	expect(await app.press(`${ESC}b`)).toMatch(/Beat Ferry.*You can do better/);
});

test('a rule saved while the workshop was open is in the Lab afterwards, and many rules scroll', async () => {
	const app = await openApp(LAB, {columns: 60, rows: 18});
	await app.press('yw');
	addRules(
		Object.fromEntries(Array.from({length: 30}, (_, number) => [`rule-${number}`, FASTEST])),
		app.home,
	);
	expect(await app.press(ESC)).toMatch(/rule-0 \(yours\).*↓.*least time possible/);
	expect(await app.press(END)).toContain('❯ best-of-two');
});

test('--heuristic finds a saved rule by its name, unless a built-in heuristic has that name', () => {
	const env = {BRIDGE_AND_TORCH_HOME: addRules({Ferry: FERRY, escort: FERRY})};
	const {stdout} = command('compare 1 2 5 10 --json --heuristic ferry --heuristic escort', {env});
	expect(JSON.parse(stdout).heuristics.map(({total}) => total)).toEqual([17, 19]);
	expect(command('compare 1 2 --heuristic Barge', {env}).stderr).toContain('Ferry');
});

test("? in the workshop shows the workshop's keys", async () => {
	const app = await openApp({screen: 'workshop'});
	expect(await app.press('?')).toContain('Add a line above it');
	expect(await app.press(`${ESC}1?`)).toContain('Add a line above it');
});
