import type {ReactElement} from 'react';
import {describeClues} from '../../board/clue-lines.js';
import {BACK, Frame, QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {wrapped} from '../../components/prose.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

// Lists in full the clues that the player has earned for a puzzle. The list is a Menu so that it can scroll.

const ABOUT = 'A clue about who crosses is true of every best plan.';

export function CluesScreen({clues}: ScreenProps<'clues'>): ReactElement {
	const {back, width} = useShell();
	const labels = wrapped(describeClues(clues).join('\n'), width - 4);
	return (
		<Frame title="Your clues" hints={[['↑↓', 'move'], BACK, QUIT]} above={[ABOUT, '']}>
			<Menu choices={labels.map((label) => ({label, choose: back}))} />
		</Frame>
	);
}
