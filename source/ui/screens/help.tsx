import {type ReactElement, useState} from 'react';
import {lessonLevel} from '../../levels/backwards.js';
import {accessTo} from '../../progress/answers.js';
import {BACK, Frame, QUIT} from '../components/frame.js';
import {wrapped} from '../components/prose.js';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

type Page = {name: string; opening: string; terms: [string, string][]; closing: string};

/** Explaining this word would give away the trick of level 3. */
const FERRY = 'Ferry';

const PAGES: Page[] = [
	{
		name: 'keys',
		opening:
			'Get everyone to the north bank in as little time as you can. The bridge holds only so many, and a group walks at the pace of its slowest. No one crosses without the torch, so someone has to bring it back.',
		terms: [
			['a to p', 'Pick or unpick that person'],
			['arrows, space', 'Move the cursor; pick or unpick anyone'],
			['tab, home, end', 'Jump to the other bank, first, last'],
			['enter', 'Cross'],
			['u, y, r', 'Undo, redo, restart (u undoes that too)'],
			['t, s', 'Tip (twice for the move), solution'],
			['x, z', 'Explore every move; list your clues'],
			['?, esc, q', 'Help, back, quit'],
		],
		closing: 'The game always asks before it gives an answer away.',
	},
	{
		name: 'words',
		opening: 'The game uses these words when it explains a plan.',
		terms: [
			['Guide', 'Someone quick who crosses in order to bring the torch back, at once or later.'],
			['Escort', 'One guide walks the others over, and comes straight back each time.'],
			[FERRY, 'Two guides cross and one returns. The slow then cross together, and the other guide returns.'],
		],
		closing:
			'No trick always wins. Press l for a five-minute lesson on a method that does: working backwards.',
	},
	{
		name: 'twists',
		opening: 'Some puzzles have twists. Each forbids some groups, going either way.',
		terms: [
			['Weights', 'A group may weigh no more than the bridge bears. A weight shows as wt 60, or w60.'],
			['Rivals', 'They may share a bank, but never cross together.'],
			['Children', 'They cannot cross without an adult.'],
		],
		closing: 'The lines above the banks always say which apply.',
	},
];

export function HelpScreen(): ReactElement {
	const {back, open, store, today, width, settings} = useShell();
	const [place, setPlace] = useState(0);
	const after = (steps: number): number => (place + steps + PAGES.length) % PAGES.length;
	useKeys((key) => {
		if (key === 'enter') back();
		if (['right', 'down', 'space', 'tab'].includes(key)) setPlace(after(1));
		if (['left', 'up'].includes(key)) setPlace(after(-1));
		if (key === 'l') open({screen: 'backwards'}, key);
	});

	const {opening, closing} = PAGES[place];
	const knowsFerry = accessTo(store, lessonLevel(), today).state !== 'unsolved';
	const terms = PAGES[place].terms.map(([term, meaning]) =>
		term === FERRY && !knowsFerry
			? ['?', 'One more word appears here once you solve level 3.']
			: [term, meaning],
	);
	const indent = Math.max(...terms.map(([term]) => term.length)) + 2;
	const entries = terms.map(([term, meaning]) =>
		settings.screenReader
			? `${term}: ${meaning}`
			: paint.accent(term.padEnd(indent)) + wrapped(meaning, width - indent).join(`\n${' '.repeat(indent)}`),
	);
	return (
		<Frame
			title="How to play"
			status={`Page ${place + 1} of ${PAGES.length}`}
			hints={[['←→', PAGES[after(1)].name], ['l', 'working backwards'], BACK, QUIT]}
			onHelp={back}
			above={['', opening, '', ...entries, '', closing]}
		/>
	);
}
