import {useCallback, useRef, useState} from 'react';
import type {Store} from '../../progress/store.js';
import {questionBefore, recordShown, YES} from '../answers.js';
import type {Question, Shell} from '../shell.js';

/**
 * Holds the question, such as "Show the answer?", that the player must confirm before seeing an answer. It
 * lasts only until the next key, so it is stored with `keysSeen`, the count of keys pressed so far, and is
 * ignored once that count has moved on.
 */
export function useQuestion(
	store: Store,
	today: string,
	keysSeen: number,
): Pick<Shell, 'question' | 'askFor'> {
	const [asked, setAsked] = useState<{question: Question; keysSeen: number}>();
	const latest = useRef({today, keysSeen});
	latest.current = {today, keysSeen};

	const askFor = useCallback<Shell['askFor']>(
		(answer, letter, show) => {
			const paragraphs = questionBefore(answer, store, latest.current.today, letter);
			const confirm = (): void => {
				recordShown(store, answer, latest.current.today);
				show();
			};
			if (!paragraphs) return confirm();
			const question = {paragraphs, letter: letter ?? YES, confirm};
			// Add one for the key that brought up the question, which has not been counted yet.
			setAsked({question, keysSeen: latest.current.keysSeen + 1});
		},
		[store],
	);
	return {question: asked?.keysSeen === keysSeen ? asked.question : undefined, askFor};
}
