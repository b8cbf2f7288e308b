import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {createPuzzle} from '../../puzzle/puzzle.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {Scene} from './scene.js';

const travellers = createPuzzle({times: [1, 2, 3, 4, 5, 6]});

/**
 * The rows needed by everything but the picture: the title, the line below it, the longest menu with its
 * gaps, and the key hints.
 */
const MENU_ROWS = 14;

/** The picture above the menu. */
export function Banner(): ReactElement {
	const {height} = useShell();
	const [first, second] = travellers.people;
	return (
		<Box flexDirection="column" marginBottom={1}>
			<Text>{paint.faint('One torch, one narrow bridge, and no time to waste.')}</Text>
			<Scene
				puzzle={travellers}
				position={{north: 0b100000n, torch: 'south'}}
				picked={[first, second]}
				height={Math.min(height - MENU_ROWS, 11)}
			/>
		</Box>
	);
}
