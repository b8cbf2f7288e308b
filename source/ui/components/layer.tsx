import {Box} from 'ink';
import {type ReactElement, type ReactNode, useContext, useState} from 'react';
import {ActiveContext} from '../shell.js';

/** Hides a covered screen and keeps its state. One that has never been in view is not built at all. */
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
