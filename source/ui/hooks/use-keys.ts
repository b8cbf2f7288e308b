import {type Key, useInput} from 'ink';
import {useContext, useRef} from 'react';
import {ActiveContext, useShell} from '../shell.js';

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

/**
 * Listens to the keyboard while this screen is in view. Give one function for all keys, or one for each key by name.
 * A key that answers the question "Show the answer?" does only that, so it is not passed on.
 */
export function useKeys(handlers: OnKey | Record<string, OnKey | undefined>): void {
	const {question} = useShell();
	const onKey: OnKey = typeof handlers === 'function' ? handlers : (key, text) => handlers[key]?.(key, text);
	useEveryKey((key, text) => {
		const isReply = question && (key === 'esc' || key === question.letter);
		if (!isReply) onKey(key, text);
	});
}

/** Like `useKeys`, but this also hears the reply to a question. */
export function useEveryKey(onKey: OnKey): void {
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
