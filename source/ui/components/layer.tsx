import {Box} from 'ink';
import {type ReactElement, type ReactNode, useContext, useState} from 'react';
import {ActiveContext} from '../shell.js';

/**
 * Hides a screen that is covered by another, while keeping its state. A screen is not mounted until it first
 * comes into view.
 */
export function Layer({isActive, children}: {isActive: boolean; children: ReactNode}): ReactElement {
	const isInView = useContext(ActiveContext) && isActive;
	const [wasInView, setWasInView] = useState(isInView);
	if (isInView && !wasInView) setWasInView(true);
	return (
		<ActiveContext.Provider value={isInView}>
			<Box display={isInView ? 'flex' : 'none'} flexDirection="column">
				{wasInView && children}
			</Box>
		</ActiveContext.Provider>
	);
}
