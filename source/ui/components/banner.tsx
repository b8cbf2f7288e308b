import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {createPuzzle} from '../../puzzle/puzzle.js';
import {Scene} from '../board/scene.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

const travellers = createPuzzle({times: [1, 2, 3, 4, 5, 6]});

/** The picture above the menu. */
export function Banner(): ReactElement {
	const {isRoomy} = useShell();
	const [first, second] = travellers.people;
	return (
		<Box flexDirection="column">
			<Text>{paint.faint('One torch, one narrow bridge, and no time to waste.')}</Text>
			<Scene
				puzzle={travellers}
				position={{north: 0b100000n, torch: 'south'}}
				picked={[first, second]}
				height={isRoomy ? 10 : 5}
			/>
		</Box>
	);
}
