import {
	appendFileSync,
	chmodSync,
	cpSync,
	existsSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import {dirname, join} from 'node:path';
import fc from 'fast-check';
import {expect, onTestFinished, test} from 'vitest';
import {dataFolder} from '../../source/commands/data-folder.js';
import {readRecord, writeRecord} from '../../source/progress/record.js';
import {statisticsOf} from '../../source/progress/statistics.js';
import {Store} from '../../source/progress/store.js';
import {toDraft} from '../../source/puzzle/puzzle.js';
import {command, tempFolder} from '../support/command.js';
import {ENTER, ESCORTED, moves, PERFECT} from '../support/keys.js';
import {isWindows} from '../support/platform.js';
import {anyRun, anyTwistedRun, asFreePlay, classic, puzzleOf, runOf} from '../support/puzzles.js';
import {openGame} from '../support/terminal.js';

const NOW = new Date('2027-01-01T12:00Z');
const perfect = asFreePlay(runOf(classic, 'A+B A C+D B A+B'));
const escorted = asFreePlay(runOf(classic, 'A+D A A+C A A+B'));
const begun = asFreePlay(runOf(classic, 'A+B'));

function openStore(home = tempFolder()) {
	const store = new Store(home);
	const faults = [];
	store.onFault = (message) => faults.push(message);
	return {
		home,
		store,
		faults,
		log: join(home, 'runs.jsonl'),
		counts: () => statisticsOf(store.runs.summary(), '2026-12-21'),
	};
}

test('tests are kept away from the real data folder', async () => {
	expect(await dataFolder()).toContain(process.env.TEST_SCRATCH);
});

test('a version 1 folder opens whole', () => {
	const {home, store, counts} = openStore();
	cpSync('test/fixtures/version-1', home, {recursive: true});
	expect(counts()).toMatchObject({
		runs: 4,
		optimalRuns: 2,
		helpedRuns: 1,
		stars: 3,
		streak: 1,
		skipped: {damaged: 0, newer: 0},
	});
	expect(counts().mistakes.map(({kind}) => kind)).toEqual(['slow-apart', 'slow-return']);
	expect(store.games.latest(5)).toMatchObject([{helped: true, run: {steps: [{elapsed: 3}, {elapsed: 4}]}}]);
});

test('a version 2 folder opens whole', () => {
	const {home, store, counts} = openStore();
	cpSync('test/fixtures/version-2', home, {recursive: true});
	expect(counts()).toMatchObject({
		runs: 4,
		optimalRuns: 2,
		helpedRuns: 1,
		stars: 3,
		streak: 1,
		skipped: {damaged: 0, newer: 0},
	});
	const [saved] = store.games.latest(5);
	expect([toDraft(saved.game.puzzle).twists, saved.run.steps.length]).toEqual([{apart: [['A', 'B']]}, 1]);
});

test('only a twisted run is version 2, and a record that says otherwise is damaged', () => {
	const twisted = writeRecord(
		asFreePlay(runOf(puzzleOf([1, 2], 2, {twists: {children: ['A']}}), 'A+B')),
		NOW,
	);
	expect([writeRecord(perfect, NOW), twisted].map((line) => JSON.parse(line).version)).toEqual([1, 2]);
	expect(readRecord(twisted.replace('"version":2', '"version":1'))).toBe('damaged');
	expect(readRecord(twisted.replace('"children"', '"ghosts"'))).toBe('damaged');
});

test('a record reads back as the run it was', () => {
	fc.assert(
		fc.property(fc.oneof(anyRun(7), anyTwistedRun(6)), (run) => {
			const attempt = {...asFreePlay(run), clues: run.steps.length % 3, helped: run.steps.length % 2 === 0};
			expect(readRecord(writeRecord(attempt, NOW))).toEqual({
				...attempt,
				at: NOW.getTime(),
				id: NOW.toISOString(),
			});
		}),
	);
});

test('a kill at any byte of a write loses no other run', () => {
	const torn = `\n${writeRecord(escorted, NOW)}`;
	for (let length = 0; length < torn.length; length += 7) {
		const {store, log, counts} = openStore();
		store.runs.add(perfect, NOW);
		appendFileSync(log, torn.slice(0, length));
		expect(counts().runs).toBe(1);
		store.runs.add(perfect, NOW);
		expect(counts()).toMatchObject({runs: 2, optimalRuns: 2});
	}
});

test('damaged, illegal and newer lines are counted apart, a repeated line once, and all are left as they are', () => {
	const {home, store, log, counts} = openStore();
	const line = writeRecord(perfect, NOW);
	const newer = '{"version":3,"shape":"unknown"}';
	const before = Buffer.from(
		[
			line,
			'\0\xff{',
			'null',
			line.replace('["C","D"]', '["B","D"]'),
			writeRecord(begun, NOW),
			newer,
			line,
		].join('\n'),
		'latin1',
	);
	writeFileSync(log, before);
	mkdirSync(join(home, 'unfinished'));
	writeFileSync(join(home, 'unfinished/9.json'), newer);

	store.runs.add(escorted, NOW);
	store.games.drop(store.games.save(begun, NOW));
	expect(counts()).toMatchObject({runs: 2, optimalRuns: 1, skipped: {damaged: 4, newer: 1}});
	expect(readFileSync(log).subarray(0, before.length)).toEqual(before);
	expect([store.games.latest(5), readdirSync(join(home, 'unfinished'))]).toEqual([[], ['9.json']]);
});

test('the cache never outlives the log it was made from', () => {
	const {home, store, log, counts} = openStore();
	store.runs.add(perfect, NOW);
	expect(counts().optimalRuns).toBe(1);
	const cache = join(home, 'summary.cache');
	writeFileSync(cache, readFileSync(cache, 'utf8').replace(',0]]', ',5]]'));
	expect(openStore(home).counts().optimalRuns).toBe(1);
	// The edit keeps the log's length, so only the checksum can show that the cache is out of date.
	writeFileSync(
		log,
		readFileSync(log, 'utf8').replace('["C","D"],["B"],["A","B"]', '["A","C"],["A"],["A","D"]'),
	);
	expect(counts()).toMatchObject({runs: 1, optimalRuns: 0});
});

function expectToPlayOn({store, faults, counts}, cause, count) {
	store.runs.add(perfect, NOW);
	expect(counts().runs).toBe(1);
	store.games.save(begun, NOW);
	store.runs.add(escorted, NOW);
	expect([faults, counts().runs]).toEqual([Array(count).fill(`Cannot save progress: ${cause}.`), 2]);
}

test('a full disk is reported each time', ({skip}) => {
	skip(!existsSync('/dev/full'), 'only Linux has a device that is always full');
	const opened = openStore();
	symlinkSync('/dev/full', opened.log);
	expectToPlayOn(opened, 'the disk is full', 3);
});

test('a read-only folder is reported each time', ({skip}) => {
	skip(isWindows, 'Windows has no read-only mode for a folder');
	const opened = openStore();
	chmodSync(opened.home, 0o555);
	// Permissions do not stop root from writing, so under root the test runs as the user "nobody".
	if (process.geteuid() === 0) {
		for (const folder of [dirname(opened.home), process.env.TEST_SCRATCH]) chmodSync(folder, 0o755);
		process.seteuid(65534);
		onTestFinished(() => process.seteuid(0));
	}
	expectToPlayOn(opened, 'permission is denied', 3);
});

async function startGame(home, args = '1 2 5 10') {
	const game = openGame(`${args} --no-animation`, {env: {BRIDGE_AND_TORCH_HOME: home}});
	onTestFinished(game.close);
	await game.waitFor('quit');
	return game;
}

test('several games at once lose no run', async () => {
	const home = tempFolder();
	const games = await Promise.all([1, 2, 3].map(() => startGame(home)));
	for (const game of games) game.type(`${`${PERFECT}r${ESCORTED}r`.repeat(3)}${moves('ab')}q`);
	await Promise.all(games.map((game) => game.exited));
	expect(JSON.parse(command('stats --json', {env: {BRIDGE_AND_TORCH_HOME: home}}).stdout)).toMatchObject({
		runs: 18,
		optimalRuns: 9,
	});
	expect(new Store(home).games.latest(9)).toHaveLength(3);
});

test('a killed game is offered again, and its run is logged before the game closes', async () => {
	const home = tempFolder();
	const first = await startGame(home);
	await first.press(`tt${moves('ab a')}`, 'Clock 3');
	await first.close();

	const second = await startGame(home, '');
	await second.waitFor(/Continue +Your puzzle · 2 moves made/);
	await second.press(`${ENTER}u`, 'helped · Clock 2');
	await second.press(moves('a cd b ab'), 'Optimal');
	await second.close();
	const {stdout} = command('stats', {env: {BRIDGE_AND_TORCH_HOME: home}});
	expect(stdout).toContain('1 run finished · 1 optimal (100%) · 1 with help');
	expect(new Store(home).games.latest(9)).toEqual([]);
});

test('a record keeps its torch and title, and a title is never a control sequence', () => {
	const run = runOf(puzzleOf([1, 2, 5], 2, {limit: 8.5}), 'A+B', {north: 2n << 1n, torch: 'south'});
	const attempt = asFreePlay(run);
	const {game} = readRecord(writeRecord({...attempt, game: {...attempt.game, title: 'Mine\u001b[2J'}}, NOW));
	expect([game.title, toDraft(game.puzzle).limit]).toEqual(['Mine\ufffd[2J', 8.5]);
});

test('help that cannot be read is passed over, and the rest is kept', () => {
	const {home, store} = openStore();
	const clue = {try: 1, fact: {kind: 'together', people: classic.people.slice(2)}};
	store.help.addClue(perfect.game, clue);
	const path = join(home, 'help.jsonl');
	const line = readFileSync(path, 'utf8');
	const damaged = ['[2,9]', '[2,2]', '[2]', '[2,'].map((people) => line.replace('[2,3]', people));
	appendFileSync(path, [line, line.replace('"version":1', '"version":2'), ...damaged].join(''));
	for (const seen of ['whole', 'part']) store.help.addSeen(perfect.game, seen, '2027-01-01');
	expect(store.help.givenFor(perfect.game, '2027-01-01')).toEqual({
		clues: [clue],
		seen: 'whole',
		wasEverSeen: true,
	});
});
