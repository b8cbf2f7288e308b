import {useState} from 'react';
import type {Store} from '../../progress/store.js';

/** The store's one complaint. It stays up until the player leaves the screen that first showed it. */
export function useWarning(store: Store, screenKey: number): string | undefined {
	const [warning, setWarning] = useState<{text: string; screenKey?: number}>();
	// A screen may meet the fault while it renders, when it is too early to set state.
	store.onFault = (text) => queueMicrotask(() => setWarning({text}));
	if (warning && warning.screenKey === undefined) setWarning({...warning, screenKey});
	else if (warning && warning.screenKey !== screenKey) setWarning(undefined);
	return warning?.text;
}
