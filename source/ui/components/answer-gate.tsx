import {type ReactNode, useContext, useEffect, useReducer} from 'react';
import {answerOn, priceOf} from '../answers.js';
import type {Route} from '../routes.js';
import {ActiveContext, useShell} from '../shell.js';
import {Notice} from './notice.js';

/** Stands before every screen. It asks first if one would show an unsolved puzzle's answer, as it may after midnight. */
export function AnswerGate({route, children}: {route: Route; children: ReactNode}): ReactNode {
	const {store, today, reveal} = useShell();
	const isActive = useContext(ActiveContext);
	const [, redraw] = useReducer((count) => count + 1, 0);
	const price = priceOf(answerOn(route), store, today);
	// A player who has had a tip may go on to the whole answer.
	useEffect(() => {
		if (isActive && !price) reveal(answerOn(route));
	}, [route, isActive, price, reveal]);
	if (!price) return children;

	const confirm = (): void => {
		reveal(answerOn(route));
		redraw();
	};
	return (
		<Notice title="The answer" text={`Press Enter ${price}`} onEnter={{action: 'show it', act: confirm}} />
	);
}
