import {lessonGames} from '../levels/backwards.js';
import {accessTo, type Subject} from '../progress/answers.js';
import type {Extent} from '../progress/help-log.js';
import type {Store} from '../progress/store.js';
import {listed} from '../puzzle/text.js';
import type {Route} from './routes.js';

/** What a screen or a key gives away. `offer` words it, where "to see the answer" would not do. */
export type Answer = {subjects: readonly Subject[]; extent: Extent; offer?: string};

export const PRICE = 'It counts as help until tomorrow.';

/** Every screen that draws any of an answer is here, and `AnswerGate` holds it back until the player has asked. */
export function answerOn(route: Route): Answer {
	switch (route.screen) {
		case 'review':
		case 'retry':
		case 'best-finish':
		case 'explorer':
			return {subjects: [route.run], extent: 'whole'};
		case 'lab':
			return {subjects: [route.game], extent: 'part'};
		case 'notice':
			return {subjects: route.answerTo ? [route.answerTo] : [], extent: 'whole'};
		case 'backwards':
			return {subjects: lessonGames(), extent: 'whole'};
		default:
			return {subjects: [], extent: 'part'};
	}
}

/** "to see the answer. It counts as help until tomorrow." Nothing, where looking costs the player nothing more. */
export function priceOf({subjects, offer}: Answer, store: Store, today: string): string | undefined {
	const unsolved = subjects.filter((subject) => accessTo(store, subject, today).state === 'unsolved');
	if (unsolved.length === 0) return undefined;
	const titles = unsolved.flatMap((subject) => ('title' in subject ? `"${subject.title}"` : []));
	return `${offer ?? `to see the answer${subjects.length > 1 ? ` to ${listed(titles)}` : ''}`}. ${PRICE}`;
}
