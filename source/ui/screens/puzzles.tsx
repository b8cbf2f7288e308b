import {Box, Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {classicGames} from '../../levels/classics.js';
import {createGame, type Game} from '../../levels/game.js';
import {DIFFICULTIES, type Difficulty, generatePuzzle} from '../../levels/generator.js';
import {generateTwistedPuzzle, type TwistedGrade} from '../../levels/twisted-generator.js';
import {describePuzzle} from '../../puzzle/phrases.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import type {Purpose} from '../routes.js';
import {useShell} from '../shell.js';

const PROMISES: Record<Difficulty, string> = {
	easy: 'One good rule is enough',
	medium: 'No single rule is enough',
	hard: 'Every built-in heuristic fails',
};

const TWISTED_PROMISES: Record<TwistedGrade, string> = {
	easy: 'Weights, rivals or children, gently',
	medium: 'The simple heuristics all fail',
	hard: 'Plain thinking keeps misleading you',
	expert: 'Even two-guides fails',
};

export function PuzzlesScreen({purpose}: {purpose: Purpose}): ReactElement {
	const {open, openAnswer, random, isRoomy} = useShell();
	const classics = useMemo(classicGames, []);
	const isLab = purpose === 'lab';
	const begin = (game: Game): void => openAnswer({screen: isLab ? 'lab' : 'chosen-game', game});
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
		...[...DIFFICULTIES, 'expert' as const].map((difficulty) => ({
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
	const openWorkshop = (): void => open({screen: 'workshop'});
	if (isLab)
		choices.push({label: 'Workshop', detail: 'Invent a heuristic of your own', choose: openWorkshop});
	useKeys((key) => isLab && key === 'w' && openWorkshop());
	return (
		<Frame
			title={isLab ? 'Lab: choose a puzzle' : 'Free play'}
			hints={[...MENU_HINTS, ...(isLab ? [['w', 'workshop'] as const] : []), BACK, QUIT]}
		>
			<Box marginY={isRoomy || !isLab ? 1 : 0}>
				<Menu choices={choices} />
			</Box>
			{isLab && <Text>{paint.faint('A puzzle opened in the Lab counts as help until tomorrow.')}</Text>}
		</Frame>
	);
}
