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
	// Ink reports the Backspace key as `delete`. The real Delete key reaches the app as Ctrl+D.
	['delete', 'erase'],
];

function nameOf(input: string, key: Key): string {
	const name = NAMES.find(([flag]) => key[flag])?.[1];
	if (name) return key.ctrl && (name === 'left' || name === 'right') ? `word-${name}` : name;
	if (key.ctrl) return input === 'd' ? 'delete' : `ctrl+${input}`;
	return input === ' ' ? 'space' : input.toLowerCase();
}

/**
 * A key handler. `key` is a name such as "enter" or "ctrl+a", or else the character in lower case. `text` is
 * what the key would type into a field.
 */
type OnKey = (key: string, text: string) => void;

/**
 * Listens to the keyboard while this screen is in view. Takes one function for all keys, or an object with a
 * function for each key name. A key that confirms "Show the answer?", or Esc to cancel it, is not passed on.
 */
export function useKeys(handlers: OnKey | Record<string, OnKey | undefined>): void {
	const {question, readingPause} = useShell();
	const onKey: OnKey = typeof handlers === 'function' ? handlers : (key, text) => handlers[key]?.(key, text);
	useEveryKey((key, text) => {
		const isReply = question && (key === 'esc' || key === question.letter);
		const isHurried = (key === 'enter' || key === 'space') && readingPause.holdsBack();
		if (!isReply && !isHurried) onKey(key, text);
	});
}

/** Like `useKeys`, but this also receives the key that replies to "Show the answer?". */
export function useEveryKey(onKey: OnKey): void {
	const isActive = useContext(ActiveContext);
	// After a render caused by a resize or a timer, a key can arrive before Ink has swapped in the new
	// listener. Reading from a ref makes the old listener call the new handler.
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
