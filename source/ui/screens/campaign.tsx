import {Box, Text} from 'ink';
import {type ReactElement, useMemo, useState} from 'react';
import {LEVELS, levelGame} from '../../levels/campaign.js';
import {MOST_STARS} from '../../levels/stars.js';
import {starsOn} from '../../progress/statistics.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {Prose} from '../components/prose.js';
import {drawStars} from '../components/stars.js';
import {useWhenShown} from '../hooks/use-when-shown.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

/** The title and the keys, three lines below the list, and a gap on either side of it. */
const OTHER_ROWS = 7;

export function CampaignScreen(): ReactElement {
	const {open, store, height, settings} = useShell();
	const summary = useWhenShown(() => store.runs.summary());
	const stars = useMemo(() => LEVELS.map((level) => starsOn(summary, level)), [summary]);
	const total = stars.reduce((sum, count) => sum + count);
	// A new run starts the list afresh: on the level last finished, or on the next if that one is solved.
	const runs = summary.index.moments.length;
	const last = LEVELS.findIndex(({id}) => id === summary.lastLevel);
	const next = Math.min(last < 0 || stars[last] === MOST_STARS ? last + 1 : last, LEVELS.length - 1);
	const [moved, setMoved] = useState({runs, to: next});
	const highlighted = moved.runs === runs ? moved.to : next;

	const choices = LEVELS.map(
		(level, place): Choice => ({
			label: `${String(place + 1).padStart(2)}. ${level.title}`,
			figure: drawStars(stars[place], settings),
			detail: level.chapter === LEVELS[place - 1]?.chapter ? undefined : level.chapter,
			choose: () => open({screen: 'chosen-game', game: levelGame(level)}),
		}),
	);
	return (
		<Frame
			title="Campaign"
			status={`${total} of ${MOST_STARS * LEVELS.length} stars`}
			hints={[...MENU_HINTS, BACK, QUIT]}
		>
			<Box marginY={1}>
				<Menu
					key={runs}
					choices={choices}
					initial={next}
					rows={Math.min(LEVELS.length, height - OTHER_ROWS)}
					onHighlight={(to) => setMoved({runs, to})}
				/>
			</Box>
			<Prose>{LEVELS[highlighted].brief}</Prose>
			<Text aria-label="One star to finish, two within 10%, three for the optimum without help.">
				{paint.faint('★ finish   ★★ within 10%   ★★★ the optimum, unhelped')}
			</Text>
		</Frame>
	);
}
