import {useContext, useEffect} from 'react';
import type {Extent} from '../../progress/help.js';
import type {Setup} from '../../puzzle/identity.js';
import type {Route} from '../routes.js';
import {ActiveContext, useShell} from '../shell.js';

function answerOn(route: Route): [Setup, Extent] | undefined {
	switch (route.screen) {
		case 'review':
		case 'retry':
		case 'watch':
		case 'solution':
		case 'explorer':
			return [route.run, 'whole'];
		case 'lab':
			return [route.game, 'part'];
		default:
			return undefined;
	}
}

/** Notes that a screen has shown a puzzle's answer, which makes the day's later runs of it helped. */
export function useAnswerMark(route: Route): void {
	const {store, today} = useShell();
	const isActive = useContext(ActiveContext);
	useEffect(() => {
		const answer = isActive && answerOn(route);
		if (answer) store.markSeen(...answer, today);
	}, [route, isActive, store, today]);
}
