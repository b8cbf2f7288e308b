import type {ReactElement} from 'react';
import {
	DAILY_KINDS,
	type DailyKind,
	dailyDifficulty,
	dailyGame,
	dailyMix,
	kindOf,
} from '../../../levels/daily.js';
import {dailyStatus} from '../../../progress/dailies.js';
import {statisticsOf} from '../../../progress/statistics.js';
import type {Store} from '../../../progress/store.js';
import {listed} from '../../../puzzle/text.js';
import {Banner} from '../../board/banner.js';
import {Frame} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import {paint} from '../../paint.js';
import type {Choice} from '../../routes.js';
import {useShell} from '../../shell.js';

const ABOUT =
	'Everyone gets the same two puzzles each day, easy on Monday and hard by the weekend. The twisted one has extra rules on who may cross together. Finish either to keep your streak of days in a row.';
const ABOUT_THE_PAST = "A past day's puzzle gets its mark on the calendar, but does not add to your streak.";

/** Which kind of daily puzzle, plain or twisted, the player last made a move in, finished or not. */
function kindLastPlayed(store: Store): DailyKind {
	const finished = store.runs.summary().lastDaily;
	const [unfinished] = store.games.latest(1, ({origin}) => origin.kind === 'daily');
	if (unfinished && unfinished.at >= (finished?.at ?? 0)) return kindOf(unfinished.game.puzzle);
	return finished?.kind ?? 'plain';
}

/** Offers the two daily puzzles of `date`. With no date it offers today's, which change at midnight. */
export function DailyScreen({date: chosen}: {date?: string}): ReactElement {
	const {open, store, today} = useShell();
	const summary = useWhenShown(() => store.runs.summary());
	const lastKind = useWhenShown(() => kindLastPlayed(store));
	const date = chosen ?? today;
	const choice = (kind: DailyKind, label: string, rules: string): Choice => ({
		label,
		figure: {
			solved: paint.good('✓ solved'),
			helped: paint.accent('● helped'),
			tried: paint.accent('○ tried '),
			untouched: dailyDifficulty(date).padEnd('✓ solved'.length),
		}[dailyStatus(summary, kind, date)],
		detail: rules,
		choose: () => open({screen: 'chosen-game', game: dailyGame(date, today, kind)}),
	});
	const choices = [
		choice('plain', 'Plain', 'The usual rules'),
		choice('twisted', 'Twisted', `With ${listed(dailyMix(date))}`),
	];
	if (!chosen)
		choices.push({label: 'Calendar', detail: 'Play any past day', choose: () => open({screen: 'calendar'})});
	const status = `Streak ${statisticsOf(summary, today).streak}`;
	return (
		<Frame
			title={`Daily puzzle, ${date}`}
			status={status}
			below={['', date === today ? ABOUT : ABOUT_THE_PAST]}
		>
			<Banner />
			<Menu key={lastKind} choices={choices} initial={DAILY_KINDS.indexOf(lastKind)} />
		</Frame>
	);
}
