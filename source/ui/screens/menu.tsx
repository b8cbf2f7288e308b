import {Box} from 'ink';
import {type ReactElement, useContext, useEffect, useState} from 'react';
import {DAILY_KINDS, dailyDifficulty} from '../../levels/daily.js';
import {dailyStatus} from '../../progress/run-index.js';
import {statisticsOf} from '../../progress/statistics.js';
import type {Summary} from '../../progress/summary.js';
import {Banner} from '../board/banner.js';
import {Frame, HELP, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {useWhenShown} from '../hooks/use-when-shown.js';
import {ActiveContext, useShell} from '../shell.js';
import {describeSaved} from './play/saved-games.js';

export function MenuScreen(): ReactElement {
	const {open, store, today} = useShell();
	const saved = useWhenShown(() => store.games.latest(2));

	// The log is read after the first frame, so a long one never delays it.
	const isActive = useContext(ActiveContext);
	const [summary, setSummary] = useState<Summary>();
	useEffect(() => {
		if (isActive) setSummary(store.runs.summary());
	}, [isActive, store]);

	const statistics = summary && statisticsOf(summary, today);
	const statuses = summary ? DAILY_KINDS.map((kind) => dailyStatus(summary.dailies, kind, today)) : [];
	const solved = statuses.filter((status) => status === 'solved').length;
	const unsolved = statuses.some((status) => status !== 'untouched')
		? 'Not solved yet'
		: `Plain or twisted · ${dailyDifficulty(today)}`;
	const daily = [
		[unsolved, 'One of two solved today', 'Both solved today'][solved],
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
			detail: 'Watch heuristics, or build your own',
			choose: () => open({screen: 'puzzles', purpose: 'lab'}),
		},
		{label: 'Stats', detail: 'See how far you have come', choose: () => open({screen: 'stats'})},
		{label: 'History', detail: 'Open any finished run again', choose: () => open({screen: 'history'})},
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
