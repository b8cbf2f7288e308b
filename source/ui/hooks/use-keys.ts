import {type Key, useInput} from 'ink';
import {useContext, useRef} from 'react';
import {ActiveContext} from '../shell.js';

const NAMES: [keyof Key, string][] = [
	['upArrow', 'up'],
	['downArrow', 'down'],
	['leftArrow', 'left'],
	['rightArrow', 'right'],
	['pageUp', 'pageup'],
	['pageDown', 'pagedown'],
	['home', 'home'],
	['end', 'end'],
	['return', 'enter'],
	['escape', 'esc'],
	['tab', 'tab'],
	['backspace', 'erase'],
	// Ink reports Backspace as delete (ink#634).
	['delete', 'erase'],
];

/** Calls back with a key's name, or its character in lower case, while the screen is the one in view. */
export function useKeys(onKey: (key: string) => void): void {
	const isActive = useContext(ActiveContext);
	// After a resize or a timer, a key can arrive before Ink has swapped in the new listener.
	const latest = useRef({onKey, isActive});
	latest.current = {onKey, isActive};
	useInput(
		(input, key) => {
			const name = NAMES.find(([flag]) => key[flag])?.[1];
			if (latest.current.isActive)
				latest.current.onKey(name ?? (input === ' ' ? 'space' : input.toLowerCase()));
		},
		{isActive},
	);
}
