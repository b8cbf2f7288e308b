import {spawnSync} from 'node:child_process';
import {tempFile} from '../support/command.js';
import {besideBareStart, median, ms, peakMegabytes, report, timeProcess} from './measure.js';

const LIBRARY = new URL('../../dist/library/index.js', import.meta.url);

/** Loose twists leave nearly every position reachable, which is the most work. */
function puzzleOf(people, capacity) {
	const times = Array.from({length: people}, (_, index) => 1 + ((index * 7) % 29));
	const weights = times.map((_, index) => 40 + 10 * (index % 6));
	return {times, capacity, twists: {weights, maxWeight: 80 * capacity, apart: [['A', 'B']], children: ['C']}};
}

/** The first call in a fresh process, before any code is warm. */
function measureTable(people, capacity, guard) {
	const script = `import {solve} from '${LIBRARY}';
		const started = performance.now();
		solve(${JSON.stringify(puzzleOf(people, capacity))});
		console.log(performance.now() - started);`;
	const bare = [];
	const times = [];
	for (let round = 0; round < 9; round++) {
		bare.push(timeProcess(['-e', ''], {}));
		times.push(Number(spawnSync(process.execPath, ['--input-type=module', '-e', script], {env: {}}).stdout));
	}
	// A neighbour on the same core can double this work for seconds on end, so the guard is on the fastest round.
	const starts = Math.min(...times) / Math.min(...bare);
	report(`Table, ${people} people, C = ${capacity}`, ms(median(times)), starts, guard);
}

export default function bench() {
	for (const capacity of [2, 3, 4]) measureTable(12, capacity, 0.75);
	measureTable(16, 4, 7.5);
	const megabytes = peakMegabytes([
		'solve',
		'--file',
		tempFile('large.json', JSON.stringify(puzzleOf(16, 4))),
	]);
	report('Its peak memory', `${megabytes} MB`, megabytes, 80);
	measureTable(16, 15, 22);
	const {starts, figure} = besideBareStart('compare --trials 1000 --twisted', {rounds: 5});
	report('1,000 twisted trials of 8 people', figure, starts, 34);
}
