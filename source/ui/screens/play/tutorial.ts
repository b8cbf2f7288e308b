import type {Group} from '../../../puzzle/puzzle.js';
import {positionOf, type Run} from '../../../puzzle/run.js';

/** The prompt shown at each point of the first level. It says which keys to press, but not whom to send. */
export function keyLesson(run: Run, picked: Group): string {
	if (positionOf(run).torch === 'north') {
		return picked.length > 0
			? 'Press Enter to walk back.'
			: 'The others need the torch. Press the letter of someone on the north bank, or u to undo.';
	}
	if (picked.length >= run.puzzle.capacity) return 'Press Enter to cross, or a letter again to unpick.';
	if (picked.length > 0) return 'There is room for one more. Press another letter.';
	return run.steps.length === 0
		? 'Press a, b or c to pick that person.'
		: 'The arrows and Space pick too. If you are stuck, t gives a tip.';
}
