import {type ReactElement, useMemo, useState} from 'react';
import {LEVELS, levelGame} from '../../levels/campaign.js';
import {MOST_STARS} from '../../levels/stars.js';
import {starsOn} from '../../progress/statistics.js';
import {Frame} from '../components/frame.js';
import {Menu} from '../components/menu.js';
import {drawStars} from '../components/stars.js';
import {useWhenShown} from '../hooks/use-when-shown.js';
import {paint} from '../paint.js';
import type {Choice} from '../routes.js';
import {useShell} from '../shell.js';

// The list of the campaign's levels, with the stars earned on each.

const ABOUT_STARS =
	'One star for finishing, two for being within 10% of the best possible time, three for matching it without help.';

export function CampaignScreen(): ReactElement {
	const {open, store, settings} = useShell();
	const summary = useWhenShown(() => store.runs.summary());
	const stars = useMemo(() => LEVELS.map((level) => starsOn(summary, level)), [summary]);
	const total = stars.reduce((sum, count) => sum + count);
	// Whenever the player finishes another run (an attempt at a puzzle), the cursor is reset. It goes to the
	// level that they finished last, or to the one after it if that level has all its stars.
	const runCount = summary.index.moments.length;
	const last = LEVELS.findIndex(({id}) => id === summary.lastLevel);
	const movesOn = last < 0 || stars[last] === MOST_STARS;
	const suggested = Math.min(movesOn ? last + 1 : last, LEVELS.length - 1);
	const [moved, setMoved] = useState({runCount, to: suggested});
	const highlighted = moved.runCount === runCount ? moved.to : suggested;

	const choices = LEVELS.map(
		(level, place): Choice => ({
			label: `${String(place + 1).padStart(2)}. ${level.title}`,
			figure: drawStars(stars[place], settings),
			detail: level.chapter === LEVELS[place - 1]?.chapter ? undefined : level.chapter,
			choose: () => open({screen: 'chosen-game', game: levelGame(level)}),
		}),
	);
	const legend = paint.faint(ABOUT_STARS);
	const status = `${total} of ${MOST_STARS * LEVELS.length} stars`;
	return (
		<Frame title="Campaign" status={status} above={['']} below={['', LEVELS[highlighted].brief, legend, '']}>
			<Menu
				key={runCount}
				choices={choices}
				initial={suggested}
				onHighlight={(to) => setMoved({runCount, to})}
			/>
		</Frame>
	);
}
