import {Box} from 'ink';
import type {ReactElement} from 'react';
import {useKeys} from '../hooks/use-keys.js';
import {useShell} from '../shell.js';
import {BACK, Frame, type Hint, QUIT} from './frame.js';
import {Prose} from './prose.js';

type Props = {title: string; text: string; onEnter?: {action: string; act: () => void}};

/** A screen that is only words. Enter leads on, or else back. */
export function Notice({title, text, onEnter}: Props): ReactElement {
	const {back} = useShell();
	useKeys((key) => key === 'enter' && (onEnter?.act ?? back)());
	const hints: Hint[] = onEnter ? [['enter', onEnter.action], BACK, QUIT] : [BACK, QUIT];
	return (
		<Frame title={title} hints={hints}>
			<Box marginTop={1}>
				<Prose>{text}</Prose>
			</Box>
		</Frame>
	);
}
