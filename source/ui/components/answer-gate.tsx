import {type ReactElement, type ReactNode, useContext, useEffect, useReducer} from 'react';
import {answerOn, questionBefore, recordShown, YES} from '../answers.js';
import {useKeys} from '../hooks/use-keys.js';
import type {Route} from '../routes.js';
import {ActiveContext, useShell} from '../shell.js';
import {Frame, QUIT} from './frame.js';

function QuestionScreen({paragraphs, onYes}: {paragraphs: string[]; onYes: () => void}): ReactElement {
	useKeys({[YES]: onYes});
	const [question, keys] = paragraphs;
	return (
		<Frame
			title="The answer"
			hints={[[YES, 'show it'], ['esc', 'cancel'], QUIT]}
			above={['', question, '', keys]}
		/>
	);
}

/**
 * Wraps every screen. If the screen would show the answer to an unsolved puzzle, this asks "Show the answer?"
 * in its place. The player has usually agreed before the screen opened, but that lasts only until midnight,
 * which may pass while the screen is open.
 */
export function AnswerGate({route, children}: {route: Route; children: ReactNode}): ReactNode {
	const {store, today} = useShell();
	const isActive = useContext(ActiveContext);
	const [, redraw] = useReducer((count) => count + 1, 0);
	const answer = answerOn(route);
	const question = answer && questionBefore(answer, store, today);
	const isHeldBack = question !== undefined;

	// A player who has had a tip today can open the whole answer without being asked. Record here that they
	// have seen it, since there was no confirmation to do so.
	useEffect(() => {
		const shown = isActive && !isHeldBack && answerOn(route);
		if (shown) recordShown(store, shown, today);
	}, [route, isActive, isHeldBack, store, today]);
	if (!answer || !question) return children;

	const confirm = (): void => {
		recordShown(store, answer, today);
		redraw();
	};
	return <QuestionScreen paragraphs={question} onYes={confirm} />;
}
