import {useCallback, useRef, useState} from 'react';
import {showAnswer} from '../../progress/answers.js';
import type {Store} from '../../progress/store.js';
import {priceOf} from '../answers.js';
import type {Shell} from '../shell.js';

/** A price stands only until the next key, so `keysSeen` counts them. */
export function useReveal(store: Store, today: string, keysSeen: number): Pick<Shell, 'price' | 'reveal'> {
	const [stated, setStated] = useState<{key: string; price: string; keysSeen: number}>();
	const standing = stated?.keysSeen === keysSeen ? stated : undefined;
	const latest = useRef({standing, keysSeen});
	latest.current = {standing, keysSeen};

	const reveal = useCallback<Shell['reveal']>(
		(answer, key) => {
			const price = priceOf(answer, store, today);
			if (price && key && latest.current.standing?.key !== key) {
				setStated({key, price: `Press ${key} again ${price}`, keysSeen: latest.current.keysSeen + 1});
				return false;
			}
			for (const subject of answer.subjects) showAnswer(store, subject, answer.extent, today);
			return true;
		},
		[store, today],
	);
	return {price: standing?.price, reveal};
}
