import fs from 'node:fs';
import {syncBuiltinESMExports} from 'node:module';
import {join} from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {writeRecord} from '../../source/progress/record.js';
import {Store} from '../../source/progress/store.js';
import {objectionToName} from '../../source/workshop/names.js';
import {parseRule} from '../../source/workshop/parse.js';
import {openApp} from '../support/app.jsx';
import {command, tempFile, tempFolder} from '../support/command.js';
import {CLASSIC, start} from '../support/game.js';
import {moves, PERFECT} from '../support/keys.js';
import {asFreePlay, classic, runOf} from '../support/puzzles.js';

const NOW = new Date('2027-01-01T12:00Z');
const run = runOf(classic, 'A+B A C+D B A+B');
const attempt = asFreePlay(run);
const FERRY = parseRule('Send the 2 fastest');
const runsIn = (store) => store.runs.summary().index.gaps.length;

function replaceInFs(name) {
	const spy = vi.spyOn(fs, name);
	syncBuiltinESMExports();
	onTestFinished(() => {
		spy.mockRestore();
		syncBuiltinESMExports();
	});
	return spy;
}

function failOnce(name, code) {
	replaceInFs(name).mockImplementationOnce(() => {
		throw Object.assign(new Error(code), {code});
	});
}

test('a line that could not be written goes out with the next, and only then is its saved game given up', () => {
	const store = new Store(tempFolder());
	const onSaved = vi.fn();
	failOnce('writeSync', 'ENOSPC');
	store.runs.add(attempt, NOW, onSaved);
	expect([runsIn(store), runsIn(new Store(store.folder)), onSaved.mock.calls.length]).toEqual([1, 0, 0]);
	store.runs.add(attempt, NOW);
	expect([runsIn(store), runsIn(new Store(store.folder)), onSaved.mock.calls.length]).toEqual([2, 2, 1]);
});

test.each([true, false])(
	'what is unsaved is tried again at exit, when the disk has recovered: %s',
	async (recovers) => {
		const home = tempFolder();
		fs.mkdirSync(join(home, 'runs.jsonl'));
		const game = await start(`${CLASSIC} --no-animation`, {env: {BRIDGE_AND_TORCH_HOME: home}});
		await game.press(PERFECT, 'Cannot save progress');
		if (recovers) fs.rmdirSync(join(home, 'runs.jsonl'));
		game.type('q');
		await game.exited;
		const store = new Store(home);
		expect([runsIn(store), store.games.latest(9).length]).toEqual(recovers ? [1, 0] : [0, 1]);
		expect(game.scrollback().includes('could not be saved')).toBe(!recovers);
	},
);

test('a failed read is reported, and is not remembered', () => {
	const store = new Store(tempFolder());
	new Store(store.folder).runs.add(attempt, NOW);
	store.onFault = vi.fn();
	failOnce('readFileSync', 'EPERM');
	expect([runsIn(store), runsIn(store)]).toEqual([0, 1]);
	expect(store.onFault.mock.calls).toEqual([['Cannot read progress: permission is denied.', 'read']]);
});

test('a file is flushed before it replaces another, and a rename that is refused at first is tried again', async () => {
	const home = tempFolder();
	const busy = tempFile(
		'busy.cjs',
		`const fs = require('fs');
		const {renameSync, fsyncSync} = fs;
		let refusals = 0;
		let isFlushed = false;
		fs.fsyncSync = (descriptor) => { fsyncSync(descriptor); isFlushed = true; };
		fs.renameSync = (...paths) => {
			if (!isFlushed || refusals++ < 3) throw Object.assign(new Error('Held'), {code: 'EPERM'});
			renameSync(...paths);
		};`,
	);
	const game = await start(CLASSIC, {env: {BRIDGE_AND_TORCH_HOME: home, NODE_OPTIONS: `-r ${busy}`}});
	await game.press(moves('ab'), 'Clock 2');
	expect(new Store(home).games.latest(9)).toHaveLength(1);
});

test.each([
	'runs.sync-conflict-20270101-ABC.jsonl',
	"runs (Ada's conflicted copy).jsonl",
	'runs-laptop.jsonl',
	'runsLaptop.jsonl',
	'myruns.jsonl',
	'runs.jsonl.conflict1',
])('the runs in %s count, once each, though it has no last newline', (name) => {
	const home = tempFolder();
	const [shared, here, there] = ['1', '2', '3'].map((id) => writeRecord(attempt, NOW, id));
	fs.writeFileSync(join(home, 'runs.jsonl'), `${here}\n${shared}\n`);
	const stats = () => JSON.parse(command('stats --json', {env: {BRIDGE_AND_TORCH_HOME: home}}).stdout);
	expect(stats().runs).toBe(2);
	fs.writeFileSync(join(home, name), `${shared}\n${there}`);
	expect(stats()).toMatchObject({runs: 3, skipped: {damaged: 0}});
});

test('copies of the other logs are read too', () => {
	const {folder, help, challenges} = new Store(tempFolder());
	help.addSeen(run, 'whole', '2027-01-01');
	challenges.add('one', {stars: 2});
	for (const log of ['help', 'challenges'])
		fs.renameSync(join(folder, `${log}.jsonl`), join(folder, `${log} 2.jsonl`));
	expect([help.givenFor(run, '2027-01-01').seen, challenges.recordOf('one', '2027-01-01').stars]).toEqual([
		'whole',
		2,
	]);
});

function rulesWith(file) {
	const store = new Store(tempFolder());
	const {folder, rules} = store;
	fs.mkdirSync(join(folder, 'rules'));
	fs.writeFileSync(join(folder, 'rules', file), 'Send the 2 fastest');
	return {store, rules, files: () => fs.readdirSync(join(folder, 'rules')).sort()};
}

test.each(['Mine.rule', 'mine.RULE'])('a new rule is never written over %s', (file) => {
	const {rules, files} = rulesWith(file);
	expect([objectionToName('mine', rules.names()), rules.save('mine', FERRY)]).toEqual([
		'That name is taken.',
		'rule-1',
	]);
	expect(files()).toEqual([file, 'rule-1.rule']);
	expect(rules.save(file.slice(0, 4), parseRule('Send the slowest'), FERRY)).toBe(file.slice(0, 4));
	expect(files()).toEqual([file, 'rule-1.rule']);
});

test('a rename whose save fails keeps the old file', () => {
	const {rules, files} = rulesWith('old.rule');
	failOnce('writeFileSync', 'ENOSPC');
	expect([rules.rename('old', 'new', FERRY), files()]).toEqual([undefined, ['old.rule']]);
	expect([rules.rename('old', 'new', FERRY), files()]).toEqual(['new', ['new.rule']]);
});

test('a log that still cannot be written does not hold back the others', () => {
	const store = new Store(tempFolder());
	for (const log of ['runs', 'challenges']) fs.mkdirSync(join(store.folder, `${log}.jsonl`));
	store.runs.add(attempt, NOW);
	store.challenges.add('one', {stars: 2});
	fs.rmdirSync(join(store.folder, 'challenges.jsonl'));
	expect([store.flush(), new Store(store.folder).challenges.recordOf('one', '').stars]).toEqual([false, 2]);
});

const begun = (plan) => asFreePlay(runOf(classic, plan));
const movesSavedIn = (store) => store.games.latest(9).map((saved) => saved.run.steps.length);

test.each([
	['the next write of any kind', (store) => store.challenges.add('one', {stars: 1})],
	['exit', (store) => expect(store.flush()).toBe(true)],
])('a game that could not be saved keeps its older file, and is written at %s', (_when, goOn) => {
	const store = new Store(tempFolder());
	let slot = store.games.save(begun('A+B'), NOW);
	for (const plan of ['A+B A', 'A+B A C+D']) {
		failOnce('writeFileSync', 'ENOSPC');
		slot = store.games.save(begun(plan), NOW, slot);
	}
	expect([movesSavedIn(store), movesSavedIn(new Store(store.folder))]).toEqual([[3], [1]]);
	goOn(store);
	expect(movesSavedIn(new Store(store.folder))).toEqual([3]);
});

test('a game that ends before it could be saved leaves nothing under Continue', () => {
	const store = new Store(tempFolder());
	const first = store.games.save(begun('A+B'), NOW);
	failOnce('writeFileSync', 'ENOSPC');
	store.games.drop(store.games.save(begun('A+B A'), NOW, first));
	expect(fs.readdirSync(join(store.folder, 'unfinished'))).toEqual([]);
});

test('a rule that could not be saved still opens, and later replaces its own file', () => {
	const {rules, files, store} = rulesWith('mine.rule');
	const [second, third] = ['Send the slowest', 'Send the fastest'].map(parseRule);
	for (const [rule, last] of [
		[second, FERRY],
		[third, second],
	]) {
		failOnce('writeFileSync', 'ENOSPC');
		rules.save('mine', rule, last);
	}
	expect([rules.isSaved('mine'), rules.open('mine')]).toEqual([false, {rule: third}]);
	expect(store.flush()).toBe(true);
	expect([files(), new Store(store.folder).rules.open('mine')]).toEqual([['mine.rule'], {rule: third}]);
});

test('a game that still cannot be saved at exit is mentioned then', async () => {
	const home = tempFolder();
	fs.writeFileSync(join(home, 'unfinished'), '');
	const game = await start(CLASSIC, {env: {BRIDGE_AND_TORCH_HOME: home}});
	await game.press(moves('ab'), 'Cannot save progress');
	game.type('q');
	await game.exited;
	expect(game.scrollback()).toContain('could not be saved');
});

test('old files are deleted where rmSync does nothing, as on Windows with Node 24.12', () => {
	replaceInFs('rmSync').mockImplementation(() => {});
	const {rules, files, store} = rulesWith('old.rule');
	rules.rename('old', 'new', FERRY);
	store.games.drop(store.games.save(begun('A+B'), NOW));
	expect([files(), fs.readdirSync(join(store.folder, 'unfinished'))]).toEqual([['new.rule'], []]);
});

test('a failure to read during the very first frame is shown', async () => {
	failOnce('readdirSync', 'EACCES');
	const app = await openApp({screen: 'stats'});
	await expect.poll(app.text).toContain('Cannot read progress: permission is denied.');
});
