import {Box} from 'ink';
import {type ReactElement, useContext, useEffect, useState} from 'react';
import {localDate} from '../../levels/calendar.js';
import {dailyDifficulty} from '../../levels/daily.js';
import {statisticsOf} from '../../progress/statistics.js';
import type {Summary} from '../../progress/summary.js';
import {Banner} from '../components/banner.js';
import {Frame, HELP, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {useWhenShown} from '../hooks/use-when-shown.js';
import {ActiveContext, useShell} from '../shell.js';
import {describeSaved} from './saved-games.js';

export function MenuScreen(): ReactElement {
	const {open, store, host} = useShell();
	const saved = useWhenShown(() => store.savedGames(2));

	// The log is read after the first frame, so a long one never delays it.
	const isActive = useContext(ActiveContext);
	const [summary, setSummary] = useState<Summary>();
	useEffect(() => {
		if (isActive) setSummary(store.summary());
	}, [isActive, store]);

	const today = localDate(host.now());
	const statistics = summary && statisticsOf(summary, today);
	const done = Object.values(summary?.dailyDates ?? {}).filter((dates) => dates.includes(today)).length;
	const daily = [
		[`Plain or twisted · ${dailyDifficulty(today)}`, 'One of two done today', 'Done for today'][done],
		statistics?.streak && `streak ${statistics.streak}`,
	];

	const [latest] = saved;
	const choices: (Choice | undefined)[] = [
		latest && {
			label: 'Continue',
			detail:
				saved.length > 1
					? `${latest.game.title}, and more`
					: `${latest.game.title} · ${describeSaved(latest)}`,
			choose: () =>
				open(saved.length > 1 ? {screen: 'saved-games'} : {screen: 'play', game: latest.game, saved: latest}),
		},
		{
			label: 'Campaign',
			detail: statistics?.stars
				? `${statistics.stars} of ${statistics.mostStars} stars`
				: 'Learn the puzzle, one idea at a time',
			choose: () => open({screen: 'campaign'}),
		},
		{
			label: 'Daily puzzle',
			detail: daily.filter(Boolean).join(' · '),
			choose: () => open({screen: 'daily'}),
		},
		{
			label: 'Free play',
			detail: 'Classics, random, twisted, or your own',
			choose: () => open({screen: 'puzzles', purpose: 'play'}),
		},
		{
			label: 'Drills',
			detail: 'Ten decisions, aimed at your mistakes',
			choose: () => open({screen: 'drills'}),
		},
		{
			label: 'Lab',
			detail: 'Watch heuristics play, and beat them',
			choose: () => open({screen: 'puzzles', purpose: 'lab'}),
		},
		{label: 'Stats', detail: 'See how far you have come', choose: () => open({screen: 'stats'})},
		{label: 'How to play', detail: 'Rules, keys, and a short lesson', choose: () => open({screen: 'help'})},
	];
	return (
		<Frame title="Bridge and Torch" hints={[...MENU_HINTS, HELP, QUIT]}>
			<Banner />
			<Box marginTop={1}>
				<Menu choices={choices.filter((choice) => choice !== undefined)} />
			</Box>
		</Frame>
	);
}
