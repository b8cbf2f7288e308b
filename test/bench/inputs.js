import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {solve} from '../../dist/library/index.js';
import {tempFile, tempFolder} from '../support/command.js';

// The puzzles and the saved progress that the benchmark works on. They are the same every time.

/** Times from 1 to a million, evenly spread and in no order. */
const CROWD = Array.from(
	{length: 10_000},
	(_, index) => 1 + (Math.floor(Math.abs(Math.sin(index + 1)) * 1e12) % 1e6),
);

export const LIST_FILE = tempFile('times.txt', CROWD.join('\n'));

export const CSV_FILE = tempFile(
	'people.csv',
	['name,time', ...CROWD.map((time, index) => `Walker${index},${time}`)].join('\n'),
);

export const HUNDRED_TIMES = Array.from({length: 100}, (_, index) => String(1 + ((index * 37) % 100)));

/** Sixteen people, the most allowed. The twists forbid few groups, which leaves the solver the most positions to visit. */
export function twistedFile(capacity) {
	const times = Array.from({length: 16}, (_, index) => 1 + ((index * 7) % 29));
	const weights = times.map((_, index) => 40 + 10 * (index % 6));
	const twists = {weights, maxWeight: 80 * capacity, apart: [['A', 'B']], children: ['C']};
	return tempFile('twisted.json', JSON.stringify({times, capacity, twists}));
}

/** A finished run with 4 to 9 people. One in three is optimal. In the others, A walks everyone over. */
function savedRun(number) {
	const timeOf = (_, place) => 1 + place * place + ((number >> place) % (2 + 3 * place));
	const times = Array.from({length: 4 + (number % 6)}, timeOf);
	const {people, plan} = solve(times);
	const roundTrips = people.slice(1).flatMap(({id}) => [['A', id], ['A']]);
	return {
		version: 1,
		at: new Date(number * 60_000).toISOString(),
		title: 'Your puzzle',
		origin: {kind: 'free'},
		puzzle: {times, names: people.map(({name}) => name), capacity: 2},
		start: {north: [], torch: 'south'},
		moves: number % 3 === 0 ? plan.map((move) => move.people) : roundTrips.slice(0, -1),
		helped: false,
	};
}

/** The environment of a player who has finished 10,000 runs. */
export function withLongHistory() {
	const home = tempFolder();
	const lines = Array.from({length: 10_000}, (_, number) => `${JSON.stringify(savedRun(number))}\n`);
	writeFileSync(join(home, 'runs.jsonl'), lines.join(''));
	return {BRIDGE_AND_TORCH_HOME: home};
}

const SLOW_LINE =
	'If at least 7 people are left and 2nd fastest + 5th slowest < fastest + 4th slowest, send the 2 fastest.\n';

/** The environment of a player who has written a workshop rule of eight lines, the most allowed. */
export function withLongRule() {
	const home = tempFolder();
	const rule = `${SLOW_LINE.repeat(6)}If a guide waits north, send the 2 slowest.\nOtherwise, send the 2 fastest.\n`;
	mkdirSync(join(home, 'rules'));
	writeFileSync(join(home, 'rules/long.rule'), rule);
	return {BRIDGE_AND_TORCH_HOME: home};
}
