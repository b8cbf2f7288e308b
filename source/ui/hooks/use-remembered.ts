import {useState} from 'react';
import {useShell} from '../shell.js';

/** Like `useState`, but the value outlives its screen: it is kept under `name` until the program ends. */
export function useRemembered<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
	const {memory} = useShell();
	const [value, setValue] = useState(() => (memory.has(name) ? (memory.get(name) as Value) : initial));
	const remember = (next: Value): void => {
		memory.set(name, next);
		setValue(next);
	};
	return [value, remember];
}
