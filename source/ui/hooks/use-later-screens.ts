import {type ComponentType, useEffect, useState} from 'react';
import {isLater, type LaterRoute, type Route} from '../routes.js';

export type LaterScreens = ComponentType<{route: LaterRoute}>;

/** Loads the screens that no command opens on, once one of them is asked for. They never delay the first frame. */
export function useLaterScreens(top: Route): {Later?: LaterScreens; isLoading: boolean} {
	const [loaded, setLoaded] = useState<{Later?: LaterScreens}>({});
	const isLoading = isLater(top) && !loaded.Later;
	useEffect(() => {
		if (isLoading) void import('../later-screen.js').then(({LaterScreen}) => setLoaded({Later: LaterScreen}));
	}, [isLoading]);
	return {...loaded, isLoading};
}
