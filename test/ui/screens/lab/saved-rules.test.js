import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createGame} from '../../../../source/levels/game.js';
import {openApp, playing} from '../../../support/app.jsx';
import {call} from '../../../support/call.js';
import {tempFolder} from '../../../support/command.js';
import {DOWN, END, ENTER, ESC} from '../../../support/keys.js';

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
		/Damaged, so left out: Torn\..*best-of-two tied 1st .*Ferry \(yours\) tied 1st █+ 17 ✓ escort tied 4th/,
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
	expect(await app.press(ESC)).toMatch(/↓ rule-1\d* \(yours\).*least time possible/);
	expect(await app.press(END)).toContain('❯ rule-9 (yours)');
});

test('--heuristic finds a saved rule by its name, unless a built-in heuristic has that name', async () => {
	const env = {BRIDGE_AND_TORCH_HOME: addRules({Ferry: FERRY, escort: FERRY})};
	const {stdout} = await call('compare 1 2 5 10 --json --heuristic ferry --heuristic escort', {env});
	expect(JSON.parse(stdout).heuristics.map(({total}) => total)).toEqual([17, 19]);
	expect((await call('compare 1 2 --heuristic Barge', {env})).stderr).toContain('Ferry');
});

test("? in the workshop shows the workshop's keys", async () => {
	const app = await openApp({screen: 'workshop'});
	expect(await app.press('?')).toContain('Add a line above it');
	expect(await app.press(`${ESC}1?`)).toContain('Add a line above it');
});

test('the Lab says how the chosen heuristic does in general, with the figures of the workshop', async () => {
	const app = await openApp(LAB, {home: addRules({Ferry: FERRY})});
	await app.press(`y${DOWN}`);
	await expect
		.poll(app.text, {timeout: 30_000})
		.toContain('(bridge holds 2): best time on 100%, and 0% slower');
	await app.highlight('Ferry (yours)');
	await expect.poll(app.text, {timeout: 30_000}).toContain('best time on');
	const [, share, gap] = /best time on (\S+), and (\S+) slower/.exec(app.text());
	await app.press('w');
	expect(await app.choose('Ferry')).toContain(
		`on ${share} of 500 puzzles. On average, ${gap} slower than the best time. Among the built-in heuristics not made for twists, it is 2nd of 6, behind best-of-two (best time on 100%).`,
	);
});

test('the ranking has the heuristics of the Lab, and shows them only on a day when the Lab has', async () => {
	const home = addRules({Ferry: FERRY, Slow: 'Send the 2 slowest.', Torn: 'If pigs fly'});
	const resultOn = async (day, keys = '') => {
		const now = () => new Date(2026, 11, day, 12);
		if (keys) await (await openApp(LAB, {home, now})).press(keys);
		const app = await openApp(playing([1, 2, 5, 10]), {home, now, rows: 34});
		await app.press(['cd', 'c', 'bc', 'b', 'ab', ''].join(ENTER));
		await expect.poll(app.text).toContain('You played like your own rule, "Slow".');
		return app.press('h');
	};
	const summary = /You are tied 7th of 8\..* 6 did better.*Left out: 1 damaged rule/;
	expect(await resultOn(1)).toMatch(new RegExp(`${summary.source}\\. Which ones did well would give away`));
	const list = /tied 1st Ferry \(yours\) 17 min.*› tied 7th You 24 min tied 7th Slow \(yours\) 24 min/;
	expect(await resultOn(1, 'y')).toMatch(list);
	expect(await resultOn(2)).not.toContain('Ferry');
});

test('a hidden ranking can be shown, but only once the player agrees that it is help', async () => {
	const app = await openApp(playing([1, 2, 5, 10]), {home: addRules({Ferry: FERRY})});
	await app.press(['ad', 'a', 'ac', 'a', 'ab', ''].join(ENTER));
	const question = await app.press('hs');
	expect(question).toContain('That counts as help');
	expect(question).not.toMatch(/Ferry|Your best rule/);
	expect(await app.press('s')).toMatch(/Your best rule is tied 1st.*Ferry \(yours\) 17 min.*You 19 min/);
	expect(await app.press(`${ESC}h`)).toContain('Ferry (yours)');
});

test('a ranking that was shown after a tip stays open that day, and is hidden again at midnight', async () => {
	let day = 1;
	const now = () => new Date(2026, 11, day, 12);
	const app = await openApp(playing([1, 2, 5, 10]), {home: addRules({Ferry: FERRY}), now});
	await app.press(`tt${['ad', 'a', 'ac', 'a', 'ab', ''].join(ENTER)}`);
	expect(await app.press('h')).not.toContain('Ferry');
	expect(await app.press('s')).toContain('Ferry (yours)');
	expect(await app.press(`${ESC}h`)).toContain('Ferry (yours)');
	day++;
	expect(await app.press('~')).not.toContain('Ferry');
});

test('compare says how to add the saved rules only if no heuristic was named', async () => {
	expect((await call('compare 1 2 5 10')).stdout).toContain('add --heuristic all');
	expect((await call('compare 1 2 5 10 --heuristic all')).stdout).not.toContain('add --heuristic all');
});

test('--heuristic all stands for the built-in heuristics and the saved rules, unless a rule has that name', async () => {
	const home = addRules({Ferry: FERRY, Torn: 'If pigs fly'});
	const run = async (args) => await call(`compare --json ${args}`, {env: {BRIDGE_AND_TORCH_HOME: home}});
	const namesIn = async (args) => JSON.parse((await run(args)).stdout).heuristics.map(({name}) => name);
	const plain = ['escort', 'fastest-first', 'slow-together', 'greedy', 'best-of-two'];
	expect(await namesIn('1 2 5 10 --heuristic look-ahead --heuristic all --heuristic ferry')).toEqual([
		'look-ahead',
		...plain,
		'Ferry',
	]);
	expect(await namesIn('--trials 3 --twisted --heuristic all')).toHaveLength(9);
	expect((await run('1 2 --heuristic all')).stderr).toContain('"Torn" is damaged');
	const text = (await call('compare 1 2 5 10 --heuristic all', {env: {BRIDGE_AND_TORCH_HOME: home}})).stdout;
	expect(text).toMatch(/tied 1st +best-of-two +█.*tied 1st +Ferry \(yours\) +█/s);
	addRules({all: FASTEST}, home);
	expect(await namesIn('1 2 5 10 --heuristic all')).toEqual(['all']);
});
