import {type ReactElement, useMemo, useState} from 'react';
import {LEVELS, levelGame, levelOf} from '../../levels/campaign.js';
import {MOST_STARS} from '../../levels/stars.js';
import {hasHelpExpired} from '../../progress/answers.js';
import {starsOn} from '../../progress/statistics.js';
import type {Store} from '../../progress/store.js';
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

const ABOUT_THIRD_STAR =
	'You had help here on an earlier day. You can now earn the third star, if you play from the start without help.';
const UNFINISHED = 'unfinished';
const THIRD_STAR = 'try for 3 stars';

/** For each level, the words that say what is waiting for the player there. */
function marksOfLevels(store: Store, today: string): string[][] {
	const begun = store.games.latest(Number.POSITIVE_INFINITY).map(({game}) => levelOf(game));
	return LEVELS.map((level) => [
		...(begun.includes(level) ? [UNFINISHED] : []),
		...(hasHelpExpired(store, levelGame(level), today) ? [THIRD_STAR] : []),
	]);
}

export function CampaignScreen(): ReactElement {
	const {open, store, today, settings} = useShell();
	const summary = useWhenShown(() => store.runs.summary());
	const stars = useMemo(() => LEVELS.map((level) => starsOn(summary, level)), [summary]);
	const marks = useWhenShown(() => marksOfLevels(store, today), today);
	const total = stars.reduce((sum, count) => sum + count);
	// Whenever the player finishes another run, the cursor is reset. It goes to the level that they finished
	// last, or to the one after it if that level has all its stars or they have begun the next.
	const runCount = summary.index.moments.length;
	const last = LEVELS.findIndex(({id}) => id === summary.lastLevel);
	const movesOn = last < 0 || stars[last] === MOST_STARS || marks[last + 1]?.includes(UNFINISHED);
	const suggested = Math.min(movesOn ? last + 1 : last, LEVELS.length - 1);
	const [moved, setMoved] = useState({runCount, to: suggested});
	const highlighted = moved.runCount === runCount ? moved.to : suggested;

	const choices = LEVELS.map(
		(level, place): Choice => ({
			label: `${String(place + 1).padStart(2)}. ${level.title}`,
			figure: [
				drawStars(stars[place], settings),
				...marks[place].map((mark) => paint.accent(`(${mark})`)),
			].join('  '),
			detail: level.chapter === LEVELS[place - 1]?.chapter ? undefined : level.chapter,
			choose: () => open({screen: 'chosen-game', game: levelGame(level)}),
		}),
	);
	const legend = marks[highlighted].includes(THIRD_STAR)
		? paint.accent(ABOUT_THIRD_STAR)
		: paint.faint(ABOUT_STARS);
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
