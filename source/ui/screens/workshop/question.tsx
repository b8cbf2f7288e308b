import {Box} from 'ink';
import type {ReactElement} from 'react';
import {BACK, Frame, MENU_HINTS, QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {Prose} from '../../components/prose.js';
import type {LaterProps} from '../../routes.js';

/** Some words, and what may be done about them. */
export function QuestionScreen({title, text, choices}: LaterProps<'question'>): ReactElement {
	return (
		<Frame title={title} hints={[...MENU_HINTS, BACK, QUIT]}>
			<Box marginY={1}>
				<Prose>{text}</Prose>
			</Box>
			<Menu choices={choices} />
		</Frame>
	);
}
