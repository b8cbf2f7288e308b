import {Box} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {classicGames} from '../../levels/classics.js';
import type {Game} from '../../levels/game.js';
import {randomGame} from '../../levels/generator.js';
import {describePuzzle} from '../../puzzle/phrases.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import type {Purpose} from '../routes.js';
import {useShell} from '../shell.js';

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
		{label: 'Random puzzle', detail: 'A new one each time', choose: () => begin(randomGame(random))},
		{
			label: 'Your own puzzle',
			detail: 'Type the times and the capacity',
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
		</Frame>
	);
}
