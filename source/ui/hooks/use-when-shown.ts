import {useContext, useRef} from 'react';
import {ActiveContext} from '../shell.js';

/**
 * Loads a value each time the screen comes into view, since a game may have ended while another screen
 * covered it. Changing `version` also reloads the value.
 */
export function useWhenShown<Value>(load: () => Value, version: number | string = 0): Value {
	const isActive = useContext(ActiveContext);
	const last = useRef<{value: Value; isActive: boolean; version: number | string}>(undefined);
	const isStale = !last.current || (isActive && !last.current.isActive) || version !== last.current.version;
	const value = isStale || !last.current ? load() : last.current.value;
	last.current = {value, isActive, version};
	return value;
}
