import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Banner} from '../components/banner.js';
import {Frame, HELP, MENU_HINTS, QUIT} from '../components/frame.js';
import {type Choice, Menu} from '../components/menu.js';
import {useShell} from '../shell.js';

export function MenuScreen(): ReactElement {
	const {open} = useShell();
	const choices: Choice[] = [
		{
			label: 'Free play',
			detail: 'Classics, a random puzzle, or your own',
			choose: () => open({screen: 'puzzles', purpose: 'play'}),
		},
		{
			label: 'Lab',
			detail: 'Watch heuristics play, and beat them',
			choose: () => open({screen: 'puzzles', purpose: 'lab'}),
		},
		{label: 'How to play', detail: 'The rules and the keys', choose: () => open({screen: 'help'})},
	];
	return (
		<Frame title="Bridge and Torch" hints={[...MENU_HINTS, HELP, QUIT]}>
			<Banner />
			<Box marginTop={1}>
				<Menu choices={choices} />
			</Box>
		</Frame>
	);
}
