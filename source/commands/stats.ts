import {statisticsSections, unreadableGamesNote} from '../output/statistics.js';
import {statisticsOf} from '../progress/statistics.js';
import {Store} from '../progress/store.js';
import {localDate} from '../puzzle/dates.js';
import {InputError} from '../puzzle/errors.js';
import {inChosenSymbols, wantsSentences} from './appearance.js';
import {dataFolder} from './data-folder.js';
import type {Invocation} from './flags.js';
import {print, printJson, warn} from './output.js';

export async function run({flags}: Invocation): Promise<void> {
	const folder = await dataFolder();
	const store = new Store(folder);
	store.onFault = (message) => {
		throw new InputError(`${message} It is kept in ${folder}.`);
	};
	const statistics = statisticsOf(store.runs.summary(), localDate(new Date()));
	const note = unreadableGamesNote(store.games.unreadable());
	if (flags.json) {
		for (const line of note) warn(line);
		printJson(statistics);
		return;
	}
	const isSpoken = wantsSentences(flags);
	const sections = statisticsSections(statistics, {chartRows: isSpoken ? 0 : 5, mostKinds: 5});
	const text = sections
		.map(({heading, lines}) => (heading ? [heading, ...lines.map((line) => `  ${line}`)] : lines).join('\n'))
		.join('\n\n');
	print(inChosenSymbols(isSpoken ? text.replaceAll(' · ', ', ') : text, flags));
	if (note.length > 0) print(['', ...note].join('\n'));
}
