import {useContext, useLayoutEffect} from 'react';
import {ActiveContext, useShell} from '../shell.js';

/**
 * Starts the `ReadingPause` whenever a new result or verdict comes into view, or the player returns to one.
 * `verdict` is any value that stands for it, and is undefined while the screen shows none.
 */
export function useReadingPause(verdict: unknown): void {
	const {readingPause} = useShell();
	const isActive = useContext(ActiveContext);
	useLayoutEffect(() => {
		if (verdict === undefined || !isActive) return undefined;
		readingPause.start();
		return () => readingPause.end();
	}, [readingPause, verdict, isActive]);
}
