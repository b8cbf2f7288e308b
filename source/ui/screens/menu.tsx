import {type ReactElement, useContext, useEffect, useState} from 'react';
import {DAILY_KINDS, dailyDifficulty} from '../../levels/daily.js';
import {dailyStatus} from '../../progress/dailies.js';
import {statisticsOf} from '../../progress/statistics.js';
import type {Summary} from '../../progress/summary.js';
import {counted} from '../../puzzle/text.js';
import {Banner} from '../board/banner.js';
import {refused} from '../board/messages.js';
import {Frame, HELP, MENU_HINTS, QUIT} from '../components/frame.js';
import {Menu} from '../components/menu.js';
import {useWhenShown} from '../hooks/use-when-shown.js';
import type {Route} from '../routes.js';
import {ActiveContext, useShell} from '../shell.js';
import {describeSaved} from './play/saved-games.js';

// The main menu.

export function MenuScreen(): ReactElement {
	const {open, store, today} = useShell();
	const [saved, another] = useWhenShown(() => store.games.latest(2));

	// The log of finished games is read in an effect, so that a long log does not delay the first frame.
	const isActive = useContext(ActiveContext);
	const [summary, setSummary] = useState<Summary>();
	const [unreadable, setUnreadable] = useState(0);
	useEffect(() => {
		if (!isActive) return;
		setSummary(store.runs.summary());
		setUnreadable(store.games.unreadable().length);
	}, [isActive, store]);

	const statistics = summary && statisticsOf(summary, today);
	const statuses = summary ? DAILY_KINDS.map((kind) => dailyStatus(summary, kind, today)) : [];
	const solved = statuses.filter((status) => status === 'solved').length;
	const unsolved = statuses.some((status) => status !== 'untouched')
		? 'Not solved yet'
		: `Two ${dailyDifficulty(today)} puzzles today`;
	const daily = [
		[unsolved, 'One of two solved today', 'Both solved today'][solved],
		statistics?.streak && `streak ${statistics.streak}`,
	];

	const stars = statistics?.stars && `${statistics.stars} of ${statistics.mostStars} stars`;
	const hasWeakSpots = statistics?.mistakes.some(({kind}) => kind !== 'other');
	const items: [label: string, detail: string, route: Route][] = [
		['Campaign', stars || 'Learn the puzzle, one idea at a time', {screen: 'campaign'}],
		['Daily puzzle', daily.filter(Boolean).join(' · '), {screen: 'daily'}],
		['Free play', 'Famous puzzles, random ones, or your own', {screen: 'puzzles', purpose: 'play'}],
		[
			'Drills',
			`Ten quick questions${hasWeakSpots ? ' on your weak spots' : ': find the best move'}`,
			{screen: 'drills'},
		],
		['Lab', 'Test rules of thumb, or write your own', {screen: 'puzzles', purpose: 'lab'}],
		['Stats', 'See how far you have come', {screen: 'stats'}],
		['History', 'Look back at any game you finished', {screen: 'history'}],
		['How to play', 'Rules, keys, and a short lesson', {screen: 'help'}],
	];
	if (another) items.unshift(['Continue', 'Choose among your unfinished games', {screen: 'saved-games'}]);
	else if (saved)
		items.unshift([
			'Continue',
			`${saved.game.title} · ${describeSaved(saved)}`,
			{screen: 'play', game: saved.game, saved},
		]);
	const warning =
		unreadable > 0 ? [refused(`${counted(unreadable, 'unfinished game')} cannot be read. See Stats.`)] : [];
	return (
		<Frame title="Bridge and Torch" hints={[...MENU_HINTS, HELP, QUIT]} below={warning}>
			<Banner />
			<Menu choices={items.map(([label, detail, route]) => ({label, detail, choose: () => open(route)}))} />
		</Frame>
	);
}
