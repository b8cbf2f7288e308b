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

function nameOf(input: string, key: Key): string {
	const name = NAMES.find(([flag]) => key[flag])?.[1];
	if (name) return name;
	if (key.ctrl) return input === 'd' ? 'delete' : `ctrl+${input}`;
	return input === ' ' ? 'space' : input.toLowerCase();
}

/** It is given a key's name, or its character in lower case, and the text that it types. */
type OnKey = (key: string, text: string) => void;

/** Takes one function for every key, or one for each by name. Only the screen in view hears a key. */
export function useKeys(handlers: OnKey | Record<string, OnKey | undefined>): void {
	const onKey: OnKey = typeof handlers === 'function' ? handlers : (key, text) => handlers[key]?.(key, text);
	const isActive = useContext(ActiveContext);
	// After a resize or a timer, a key can arrive before Ink has swapped in the new listener.
	const latest = useRef({onKey, isActive});
	latest.current = {onKey, isActive};
	useInput(
		(input, key) => {
			if (latest.current.isActive)
				latest.current.onKey(nameOf(input, key), key.ctrl || key.return ? '' : input);
		},
		{isActive},
	);
}
