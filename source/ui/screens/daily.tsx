import {Box} from 'ink';
import type {ReactElement} from 'react';
import {localDate} from '../../levels/calendar.js';
import {type DailyKind, dailyDifficulty, dailyGame, dailyMix} from '../../levels/daily.js';
import {statisticsOf} from '../../progress/statistics.js';
import {listed} from '../../puzzle/text.js';
import {Banner} from '../components/banner.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {Prose} from '../components/prose.js';
import {useWhenShown} from '../hooks/use-when-shown.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

const ABOUT =
	'Everyone gets the same two puzzles each day, gentle on Monday and hard by the weekend. Finish either to keep your streak.';

export function DailyScreen(): ReactElement {
	const {open, store, host} = useShell();
	const summary = useWhenShown(() => store.summary());
	const today = localDate(host.now());
	const choice = (kind: DailyKind, label: string, rules: string): Choice => ({
		label,
		figure: summary.dailyDates[kind].includes(today)
			? paint.good('✓ done')
			: dailyDifficulty(today).padEnd(6),
		detail: rules,
		choose() {
			// Midnight may have passed since the screen was drawn.
			const date = localDate(host.now());
			open({screen: 'play', game: dailyGame(date, date, kind)});
		},
	});
	return (
		<Frame
			title={`Daily puzzle, ${today}`}
			status={`Streak ${statisticsOf(summary, today).streak}`}
			hints={[...MENU_HINTS, BACK, QUIT]}
		>
			<Banner />
			<Box marginY={1}>
				<Menu
					choices={[
						choice('plain', 'Plain', 'The usual rules'),
						choice('twisted', 'Twisted', `With ${listed(dailyMix(today))}`),
					]}
				/>
			</Box>
			<Prose>{ABOUT}</Prose>
		</Frame>
	);
}
