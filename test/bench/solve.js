import {tempFile} from '../support/command.js';
import {besideBareStart, peakMegabytes, report} from './measure.js';

/** Fixed draws between 0 and 1, so that every run measures the same puzzles. */
const draw = (index) => (Math.abs(Math.sin(index + 1)) * 1e6) % 1;

const SPREADS = {
	uniform: (index) => 1 + Math.floor(draw(index) * 1e6),
	skewed: (index) => Math.floor(1000 * 1000 ** (draw(index) ** 4)),
	tied: (index) => [5, 6, 7, 20][Math.floor(draw(index) * 4)],
};

const MOST_MEGABYTES = 100;

const timesOf = (spread, count) => Array.from({length: count}, (_, index) => SPREADS[spread](index));

function measure(what, content, capacity, guard) {
	const args = ['solve', '--json', '-c', String(capacity), '--file', tempFile('puzzle', content)];
	const {starts, figure} = besideBareStart(args);
	const megabytes = peakMegabytes(args);
	report(what, `${figure}, ${megabytes} MB`, starts, guard);
	if (megabytes > MOST_MEGABYTES) report(`${what}: memory`, `${megabytes} MB`, megabytes, MOST_MEGABYTES);
}

export default function bench() {
	for (const spread of Object.keys(SPREADS)) {
		const list = timesOf(spread, 10_000).join('\n');
		for (const capacity of [2, 3, 4, 10, 100, 1000])
			measure(`10,000 ${spread}, C = ${capacity}`, list, capacity, 5);
	}

	const people = timesOf('uniform', 10_000).map((time, index) => ({name: `Walker${index}`, time}));
	measure('10,000 named people in JSON, C = 2', JSON.stringify({people}), 2, 6);
	measure(
		'10,000 named people in CSV, C = 2',
		`name,time\n${people.map(({name, time}) => `${name},${time}`).join('\n')}`,
		2,
		8.5,
	);

	for (const capacity of [2, 10]) {
		for (const count of [1000, 10_000, 20_000]) {
			measure(
				`Growth: ${count} uniform, C = ${capacity}`,
				timesOf('uniform', count).join('\n'),
				capacity,
				6.5,
			);
		}
	}
}
