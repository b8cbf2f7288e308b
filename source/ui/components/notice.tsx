import type {ReactElement} from 'react';
import {useKeys} from '../hooks/use-keys.js';
import type {ScreenProps} from '../routes.js';
import {useShell} from '../shell.js';
import {BACK, Frame, type Hint, QUIT} from './frame.js';
import {Menu} from './menu.js';

type Props = ScreenProps<'notice'> & {onEnter?: {action: string; act: () => void}};

/**
 * A screen with a message and, optionally, a menu of choices. Without a menu, Enter runs `onEnter`, or goes
 * back if there is none.
 */
export function Notice({title, text, choices, topic, onEnter}: Props): ReactElement {
	const {back} = useShell();
	useKeys({enter: choices ? undefined : (onEnter?.act ?? back)});
	const hints: Hint[] = onEnter ? [['enter', onEnter.action], BACK, QUIT] : [BACK, QUIT];
	return (
		<Frame title={title} topic={topic} hints={choices ? undefined : hints} above={['', text, '']}>
			{choices && <Menu choices={choices} />}
		</Frame>
	);
}
