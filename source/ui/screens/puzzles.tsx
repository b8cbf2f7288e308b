import {Box, Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {classicGames} from '../../levels/classics.js';
import {createGame, type Game} from '../../levels/game.js';
import {DIFFICULTIES, type Difficulty, generatePuzzle} from '../../levels/generator.js';
import {generateTwistedPuzzle} from '../../levels/twisted-generator.js';
import {describePuzzle} from '../../puzzle/phrases.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {paint} from '../paint.js';
import type {Purpose} from '../routes.js';
import {useShell} from '../shell.js';

const PROMISES: Record<Difficulty, string> = {
	easy: 'One good rule is enough',
	medium: 'No single rule is enough',
	hard: 'Every built-in heuristic fails',
};

const TWISTED_PROMISES: Record<Difficulty, string> = {
	easy: 'Weights, rivals or children, gently',
	medium: 'Every built-in heuristic fails',
	hard: 'Plain thinking keeps misleading you',
};

export function PuzzlesScreen({purpose}: {purpose: Purpose}): ReactElement {
	const {open, random} = useShell();
	const classics = useMemo(classicGames, []);
	const begin = (game: Game): void => open({screen: purpose, game});
	const choices: Choice[] = [
		...classics.map((game) => ({
			label: game.title,
			detail: describePuzzle(game.puzzle),
			choose: () => begin(game),
		})),
		...DIFFICULTIES.map((difficulty) => ({
			label: `Random: ${difficulty}`,
			detail: PROMISES[difficulty],
			choose: () => begin(createGame(`Random: ${difficulty}`, generatePuzzle(random, difficulty))),
		})),
		...DIFFICULTIES.map((difficulty) => ({
			label: `Twisted: ${difficulty}`,
			detail: TWISTED_PROMISES[difficulty],
			choose: () => begin(createGame(`Twisted: ${difficulty}`, generateTwistedPuzzle(random, difficulty))),
		})),
		{
			label: 'Your own puzzle',
			detail: 'Type the times, and any twists',
			choose: () => open({screen: 'own-puzzle', purpose}),
		},
	];
	return (
		<Frame
			title={purpose === 'lab' ? 'Lab: choose a puzzle' : 'Free play'}
			hints={[...MENU_HINTS, BACK, QUIT]}
		>
			<Box marginTop={1}>
				<Menu choices={choices} />
			</Box>
			{purpose === 'lab' && (
				<Text>{paint.faint("The Lab shows answers: today's runs there count as helped.")}</Text>
			)}
		</Frame>
	);
}
