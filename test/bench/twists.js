import {spawnSync} from 'node:child_process';
import {tempFile} from '../support/command.js';
import {besideBareStart, median, ms, peakMegabytes, report} from './measure.js';

const LIBRARY = new URL('../../dist/library/index.js', import.meta.url);

/** Loose twists leave nearly every position reachable, which is the most work. */
function puzzleOf(people, capacity) {
	const times = Array.from({length: people}, (_, index) => 1 + ((index * 7) % 29));
	const weights = times.map((_, index) => 40 + 10 * (index % 6));
	return {times, capacity, twists: {weights, maxWeight: 80 * capacity, apart: [['A', 'B']], children: ['C']}};
}

/** The first call in a fresh process, before any code is warm. */
function tableTime(puzzle) {
	const script = `import {solve} from '${LIBRARY}';
		const started = performance.now();
		solve(${JSON.stringify(puzzle)});
		console.log(performance.now() - started);`;
	const once = () =>
		Number(spawnSync(process.execPath, ['--input-type=module', '-e', script], {env: {}}).stdout);
	return median(Array.from({length: 9}, once));
}

export default function bench() {
	for (const capacity of [2, 3, 4]) {
		const time = tableTime(puzzleOf(12, capacity));
		report(`Table, 12 people, C = ${capacity}`, ms(time), time, 45);
	}
	const large = puzzleOf(16, 4);
	const time = tableTime(large);
	const megabytes = peakMegabytes(['solve', '--file', tempFile('large.json', JSON.stringify(large))]);
	report('Table, 16 people, C = 4', ms(time), time, 420);
	report('Its peak memory', `${megabytes} MB`, megabytes, 80);
	const widest = tableTime(puzzleOf(16, 15));
	report('Table, 16 people, C = 15', ms(widest), widest, 1250);
	const {starts, figure} = besideBareStart('compare --trials 1000 --twisted', {rounds: 5});
	report('1,000 twisted trials of 8 people', figure, starts, 34);
}
