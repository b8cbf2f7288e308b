import {localDate} from '../levels/calendar.js';
import {toAscii} from '../output/ascii.js';
import {statisticsSections} from '../output/statistics.js';
import {statisticsOf} from '../progress/statistics.js';
import {dataFolder, Store} from '../progress/store.js';
import {InputError} from '../puzzle/errors.js';
import type {Invocation} from './flags.js';
import {print, printJson} from './output.js';

export function run({flags}: Invocation): void {
	const folder = dataFolder();
	const store = new Store(folder);
	store.onFault = (message) => {
		throw new InputError(`${message} It is kept in ${folder}.`);
	};
	const statistics = statisticsOf(store.summary(), localDate(new Date()));
	if (flags.json) {
		printJson(statistics);
		return;
	}
	const sections = statisticsSections(statistics, {chartRows: flags['screen-reader'] ? 0 : 5, mostKinds: 5});
	const text = sections
		.map(({heading, lines}) => (heading ? [heading, ...lines.map((line) => `  ${line}`)] : lines).join('\n'))
		.join('\n\n');
	print(flags.ascii ? toAscii(text) : text);
}
