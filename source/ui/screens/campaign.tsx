import {Box, Text} from 'ink';
import {type ReactElement, useState} from 'react';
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
	const stars = useWhenShown(() => {
		const summary = store.summary();
		return LEVELS.map(({id}) => starsOn(summary, id));
	});
	const total = stars.reduce((sum, count) => sum + count);
	const next = Math.max(
		0,
		stars.includes(0) ? stars.indexOf(0) : stars.findIndex((count) => count < MOST_STARS),
	);
	// New stars start the list afresh, on the level that is next.
	const [moved, setMoved] = useState({total, to: next});
	const highlighted = moved.total === total ? moved.to : next;

	const choices = LEVELS.map(
		(level, place): Choice => ({
			label: `${String(place + 1).padStart(2)}. ${level.title}`,
			figure: drawStars(stars[place], settings),
			detail: level.chapter === LEVELS[place - 1]?.chapter ? undefined : level.chapter,
			choose: () => open({screen: 'play', game: levelGame(level)}),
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
					key={total}
					choices={choices}
					initial={next}
					rows={Math.min(LEVELS.length, height - OTHER_ROWS)}
					onHighlight={(to) => setMoved({total, to})}
				/>
			</Box>
			<Prose>{LEVELS[highlighted].brief}</Prose>
			<Text aria-label="One star to finish, two within 10%, three for the optimum without help.">
				{paint.faint('★ finish   ★★ within 10%   ★★★ the optimum, unhelped')}
			</Text>
		</Frame>
	);
}
