import {type ReactElement, useMemo} from 'react';
import {classicGames} from '../../levels/classics.js';
import {createGame, type Game} from '../../levels/game.js';
import {DIFFICULTIES, type Difficulty, generatePuzzle} from '../../levels/generator.js';
import {generateTwistedPuzzle, type TwistedGrade} from '../../levels/twisted-generator.js';
import {describePuzzle} from '../../puzzle/phrases.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {Menu} from '../components/menu.js';
import {useKeys} from '../hooks/use-keys.js';

import type {Choice, Purpose} from '../routes.js';
import {useShell} from '../shell.js';

// The list from which the player chooses a puzzle, either for free play or for the Lab (the screen that
// compares heuristics).

const DESCRIPTIONS: Record<Difficulty, string> = {
	easy: 'One simple trick solves it',
	medium: 'You must combine two tricks',
	hard: 'No built-in rule of thumb solves it',
};

const TWISTED_DESCRIPTIONS: Record<TwistedGrade, string> = {
	easy: 'Extra rules on who may cross together',
	medium: 'The best moves are harder to find',
	hard: 'Several obvious moves lose time',
	expert: 'No built-in rule of thumb solves it',
};

const INTRODUCTIONS: Record<Purpose, string> = {
	play: "Choose a puzzle. The numbers are each person's time.",
	lab: "Choose a puzzle to see how heuristics (rules of thumb) do on it. The numbers are each person's time.",
};

export function PuzzlesScreen({purpose}: {purpose: Purpose}): ReactElement {
	const {open, random, named} = useShell();
	const classics = useMemo(classicGames, []);
	const isLab = purpose === 'lab';
	const begin = (game: Game): void => open({screen: isLab ? 'lab' : 'chosen-game', game});
	const randomChoice = (label: string, detail: string, draw: () => PuzzleDraft): Choice => ({
		label,
		detail,
		choose: () => begin(createGame(label, draw())),
	});
	const choices: Choice[] = [
		...classics.map((game) => ({
			label: game.title,
			detail: describePuzzle(game.puzzle),
			choose: () => begin(game),
		})),
		...DIFFICULTIES.map((grade) =>
			randomChoice(`Random: ${grade}`, DESCRIPTIONS[grade], () => generatePuzzle(random, grade)),
		),
		...[...DIFFICULTIES, 'expert' as const].map((grade) =>
			randomChoice(`Twisted: ${grade}`, TWISTED_DESCRIPTIONS[grade], () =>
				generateTwistedPuzzle(random, grade),
			),
		),
		{
			label: 'Your own puzzle',
			detail: 'Type the times, and any extra rules',
			choose: () => open({screen: 'own-puzzle', purpose}),
		},
	];
	const openWorkshop = isLab ? () => open({screen: 'workshop'}) : undefined;
	if (openWorkshop)
		choices.unshift({label: 'Workshop', detail: 'Invent a heuristic of your own', choose: openWorkshop});
	useKeys({w: openWorkshop});
	// A player who named a heuristic on the command line wants to watch it play. So the cursor starts on the
	// first puzzle, and not on the Workshop row above it.
	const initial = isLab && named.length > 0 ? 1 : 0;
	return (
		<Frame
			title={isLab ? 'Lab' : 'Free play'}
			hints={isLab ? [...MENU_HINTS, ['w', 'workshop'], BACK, QUIT] : undefined}
			above={[INTRODUCTIONS[purpose], '']}
		>
			<Menu choices={choices} initial={initial} />
		</Frame>
	);
}
