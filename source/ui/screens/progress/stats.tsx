import type {ReactElement} from 'react';
import {statisticsSections, unreadableGamesNote} from '../../../output/statistics.js';
import {statisticsOf} from '../../../progress/statistics.js';
import {Notice} from '../../components/notice.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

export function StatsScreen(): ReactElement {
	const {store, today, isRoomy, settings} = useShell();
	const statistics = useWhenShown(() => statisticsOf(store.runs.summary(), today));
	const note = useWhenShown(() => unreadableGamesNote(store.games.unreadable()));
	// The note takes the rows of the chart, which becomes a sentence.
	const chartRows = isRoomy ? 7 : 4;
	const sections = statisticsSections(statistics, {
		chartRows: settings.screenReader || note.length > 0 ? 0 : chartRows,
		mostKinds: isRoomy ? 5 : 3,
	});
	const blocks = sections.map(({heading, lines}) =>
		heading
			? [
					paint.accent(heading),
					...lines.map((line) => `  ${line.replace(/[▁-█]+/g, (bars) => paint.torch(bars))}`),
				]
			: lines,
	);
	if (note.length > 0)
		blocks.splice(
			1,
			0,
			note.map((line) => paint.bad(line)),
		);
	return <Notice title="Stats" text={blocks.map((block) => block.join('\n')).join('\n\n')} />;
}
