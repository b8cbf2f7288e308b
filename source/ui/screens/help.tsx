import {type ReactElement, useState} from 'react';
import {lessonLevel} from '../../levels/backwards.js';
import {accessTo} from '../../progress/answers.js';
import {BACK, Frame, QUIT} from '../components/frame.js';
import {wrapped} from '../components/prose.js';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import type {ScreenProps} from '../routes.js';
import {useShell} from '../shell.js';

// The "How to play" pages, which explain the rules, the keys and the game's terms.

type Page = {opening: string; terms: [string, string][]; closing: string};

/**
 * The definition of this word gives away how to solve level 3. So it is hidden unless the player has solved
 * that level, or has had help with it today.
 */
const FERRY = 'Ferry';

const PAGES: Page[] = [
	{
		opening:
			'Get everyone to the north bank in as little time as you can. The bridge holds only a few people, and a group walks at the pace of its slowest member. No one crosses without the torch, so someone has to bring it back.',
		terms: [
			['a to p', 'Pick or unpick the person with that letter'],
			['arrows, space', 'Move the cursor; space picks that person'],
			['tab, home, end', 'Go to the other bank; first or last person'],
			['enter', 'Send the people you picked across'],
			['u, y, r', 'Undo, redo, restart'],
			['t, s', 'Get a tip, or see the solution'],
			['x, z', 'Compare possible moves; list your clues'],
			['?, esc, q', 'Show these pages, go back, quit'],
		],
		closing: 'The game asks before it first gives an answer away.',
	},
	{
		opening: 'The game uses these words when it explains a plan.',
		terms: [
			['Optimum', 'The least time possible for a puzzle. A best, or optimal, plan takes just that long.'],
			['Heuristic', 'A rule of thumb for choosing who crosses.'],
			['Guide', 'Someone quick who crosses in order to bring the torch back, at once or later.'],
			['Escort', 'A plan in which one guide walks the others over, and comes straight back each time.'],
			[FERRY, 'Two guides cross, and one returns. Slow people cross together, and the other guide returns.'],
		],
		closing:
			'No rule of thumb always finds the optimum, but a method called working backwards does. Press l to learn it.',
	},
	{
		opening: 'A puzzle is solved, and a level earns its third star, when you reach the optimum without help.',
		terms: [
			['Run', 'One game of a puzzle, from start to finish.'],
			['Clue', 'A fact that you may ask for after a run that missed the optimum. It does not count as help.'],
			['Help', 'A tip, the solution, a review of your moves, or anything else that shows the answer.'],
		],
		closing:
			'After help you can still play, but the puzzle cannot count as solved until the next day. To solve it, come back on a later day and play it from the start, without help.',
	},
	{
		opening:
			'Some puzzles have twists: extra rules on who may cross together. They apply in both directions.',
		terms: [
			['Weights', 'A group may weigh no more than the bridge bears. "wt 60" or "w60" is a weight of 60.'],
			['Rivals', 'They may share a bank, but never cross together.'],
			['Children', 'They cannot cross without an adult.'],
		],
		closing: "While you play, the puzzle's twists are listed above the two banks.",
	},
];

const WORKSHOP_PAGE: Page = {
	opening:
		'In the workshop, open a challenge or a new rule. These keys then edit it, and every change is saved.',
	terms: [
		['↑↓, enter', 'Choose a line; list what you can do to it'],
		['s, c', 'Change who it sends; change its condition'],
		['a, d', 'Add a line above it; delete it'],
		['-, +', 'Move it up; move it down'],
		['u, y', 'Undo, redo'],
		['b', 'See a puzzle where your rule loses time'],
		['n, w', 'Rename your rule; change its bridge'],
		['p', 'In a challenge, see how to earn stars'],
	],
	closing:
		"To see every heuristic's time on one puzzle, press Esc until you are in the Lab, and choose a puzzle.",
};

const LAB_PAGE: Page = {
	opening: 'The Lab shows how long each heuristic takes on one puzzle, with the best first.',
	terms: [
		['↑↓, enter', 'Choose a heuristic; watch it play'],
		['b', 'Get a puzzle on which you can beat it'],
		['p, x', 'Play this puzzle; compare its possible moves'],
		['w', 'Write a rule of your own in the workshop'],
	],
	closing:
		'A heuristic is stuck if it never gets everyone across. Three more join in on a puzzle with twists.',
};

export function HelpScreen({topic}: ScreenProps<'help'>): ReactElement {
	const pages = topic ? [topic === 'lab' ? LAB_PAGE : WORKSHOP_PAGE, ...PAGES.slice(1)] : PAGES;
	const {back, open, store, today, width, settings} = useShell();
	const [place, setPlace] = useState(0);
	const after = (steps: number): number => (place + steps + pages.length) % pages.length;
	useKeys((key) => {
		if (key === 'enter') back();
		if (['right', 'down', 'space', 'tab'].includes(key)) setPlace(after(1));
		if (['left', 'up'].includes(key)) setPlace(after(-1));
		if (key === 'l') open({screen: 'backwards'}, key);
	});

	const {opening, closing} = pages[place];
	const knowsFerry = accessTo(store, lessonLevel(), today).state !== 'unsolved';
	const terms = pages[place].terms.map(([term, meaning]) =>
		term === FERRY && !knowsFerry
			? ['(locked)', 'Solve level 3 to see one more word here.']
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
			status={`Page ${place + 1} of ${pages.length}`}
			hints={[['←→', 'turn the page'], ['l', 'a short lesson'], BACK, QUIT]}
			onHelp={back}
			above={['', opening, '', ...entries, '', closing]}
		/>
	);
}
