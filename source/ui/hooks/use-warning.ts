import {useEffect, useReducer, useRef} from 'react';
import type {Store} from '../../progress/store.js';

/**
 * The message for the latest failure to read or save progress. It stays until the player leaves the screen
 * that first showed it or, for a failure to save, until saving works again.
 */
export function useWarning(store: Store, screenKey: number): string | undefined {
	const warning = useRef<{text: string; isAboutSaving: boolean; screenKey?: number}>(undefined);
	const [, redraw] = useReducer((count) => count + 1, 0);
	useEffect(() => {
		store.onFault = (text, verb) => {
			// The failure may happen while a screen is rendering, when React forbids setting state, so the redraw
			// is put off.
			if (text !== warning.current?.text) queueMicrotask(redraw);
			warning.current = {text, isAboutSaving: verb === 'save'};
		};
		store.onSaved = () => {
			if (!warning.current?.isAboutSaving) return;
			warning.current = undefined;
			queueMicrotask(redraw);
		};
		// The first screen reads the store before this effect runs, so a failure may already be waiting.
		if (store.unreportedFault) store.onFault(store.unreportedFault);
	}, [store]);
	if (warning.current) warning.current.screenKey ??= screenKey;
	if (warning.current?.screenKey !== screenKey) warning.current = undefined;
	return warning.current?.text;
}
