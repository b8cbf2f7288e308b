import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Clue} from '../../../progress/help-log.js';
import {describeClues} from '../../board/clue-lines.js';
import {BACK, FRAME_ROWS, Frame, QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {wrapped} from '../../components/prose.js';
import {useShell} from '../../shell.js';

export function CluesScreen({clues}: {clues: readonly Clue[]}): ReactElement {
	const {back, width, height} = useShell();
	const labels = wrapped(describeClues(clues).join('\n'), width - 4);
	return (
		<Frame title="Your clues" hints={[['↑↓', 'move'], BACK, QUIT]}>
			<Box marginTop={1}>
				<Menu choices={labels.map((label) => ({label, choose: back}))} rows={height - FRAME_ROWS - 1} />
			</Box>
		</Frame>
	);
}
