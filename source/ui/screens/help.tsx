import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {BACK, Frame, QUIT} from '../components/frame.js';
import {Prose} from '../components/prose.js';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

const RULES =
	'Get everyone to the north bank in as little time as you can. The bridge holds only so many, and a group walks at the pace of its slowest. No one crosses without the torch, so someone has to bring it back.';

const KEYS = [
	['a to p', 'Pick or unpick that person'],
	['arrows, space', 'Move the cursor; pick or unpick anyone'],
	['tab, home, end', 'Jump to the other bank, first, last'],
	['enter', 'Cross'],
	['u, y, r', 'Undo, redo, restart (u undoes that too)'],
	['t', 'Tip: a nudge, then the move'],
	['s', 'Solution from here'],
	['?, esc, q', 'Help, back, quit'],
];

export function HelpScreen(): ReactElement {
	const {back} = useShell();
	useKeys((key) => key === 'enter' && back());
	return (
		<Frame title="How to play" hints={[BACK, QUIT]} onHelp={back}>
			<Box flexDirection="column" gap={1} marginTop={1}>
				<Prose>{RULES}</Prose>
				<Text>{KEYS.map(([keys, action]) => `${paint.accent(keys.padEnd(16))}${action}`).join('\n')}</Text>
				<Text>{paint.faint('A tip or the solution marks the run as helped.')}</Text>
			</Box>
		</Frame>
	);
}
