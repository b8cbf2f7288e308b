import {appendFileSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {showAnswer} from '../../source/progress/answers.js';
import {dailyStatus} from '../../source/progress/dailies.js';
import {readRecord, writeRecord} from '../../source/progress/record.js';
import {statisticsOf} from '../../source/progress/statistics.js';
import {Store} from '../../source/progress/store.js';
import {tempFolder} from '../support/command.js';
import {asFreePlay, classic, puzzleOf, runOf} from '../support/puzzles.js';

const NOW = new Date('2027-01-01T12:00Z');
const [perfect, escorted, dawdled] = ['A+B A C+D B A+B', 'A+D A A+C A A+B', 'A+B A+B A+B A C+D B A+B'].map(
	(plan) => asFreePlay(runOf(classic, plan)),
);
const countsOf = (store) => statisticsOf(store.runs.summary(), '2027-01-01');

test('tries are counted for each puzzle, and say which met the optimum', () => {
	const store = new Store(tempFolder());
	const other = asFreePlay(runOf(puzzleOf([1, 2]), 'A+B'));
	expect([escorted, other, perfect].map((attempt) => store.runs.add(attempt, NOW).tries)).toEqual([
		[false],
		[true],
		[false, true],
	]);
});

test('mistakes are tallied, commonest first, over the last hundred runs', () => {
	const store = new Store(tempFolder());
	const slowBack = asFreePlay(runOf(puzzleOf([1, 2, 3]), 'A+B B B+C'));
	const add = (attempt, count) =>
		appendFileSync(
			join(store.folder, 'runs.jsonl'),
			Array.from({length: count}, (_, id) => `${writeRecord(attempt, NOW, `${id}`)}\n`).join(''),
		);
	add(dawdled, 1);
	add(slowBack, 1);
	add(escorted, 2);
	store.runs.summary();
	add(perfect, 97);
	expect(countsOf(store)).toMatchObject({
		runs: 101,
		optimalShare: 97 / 101,
		mistakes: [
			{kind: 'slow-apart', count: 2},
			{kind: 'slow-return', count: 1},
		],
	});
});

test('a line counts once though a copy has other line ends, before or after the cache is made', () => {
	const store = new Store(tempFolder());
	const [log, line] = [join(store.folder, 'runs.jsonl'), writeRecord(perfect, NOW)];
	writeFileSync(log, `${line}\r\n${line}\n`);
	expect(countsOf(store).runs).toBe(1);
	appendFileSync(log, `${line}\n`);
	expect(countsOf(store).runs).toBe(1);
});

test('a record with the torch north and nobody there is damaged', () => {
	const line = writeRecord({...perfect, run: {...perfect.run, steps: []}}, NOW);
	expect([readRecord(line).at, readRecord(line.replace('"south"', '"north"'))]).toEqual([
		NOW.getTime(),
		'damaged',
	]);
});

test('an answer seen again adds nothing to the file', () => {
	const store = new Store(tempFolder());
	for (const extent of ['part', 'part', 'whole', 'whole', 'part'])
		showAnswer(store, perfect.game, extent, '2027-01-01');
	expect(readFileSync(join(store.folder, 'help.jsonl'), 'utf8').match(/part|whole/g)).toEqual([
		'part',
		'whole',
	]);
});

test('a later miss, or later help, never unsolves a daily', () => {
	const store = new Store(tempFolder());
	const origin = {kind: 'daily', date: '2027-01-01', onItsDay: true};
	const statuses = [
		escorted,
		{...perfect, helped: true},
		escorted,
		perfect,
		escorted,
		{...perfect, helped: true},
	].map((attempt) => {
		store.runs.add({...attempt, game: {...attempt.game, origin}}, NOW);
		return dailyStatus(store.runs.summary(), 'plain', origin.date);
	});
	expect(statuses).toEqual(['tried', 'helped', 'helped', 'solved', 'solved', 'solved']);
});
