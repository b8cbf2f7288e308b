import {DOWN} from './keys.js';

/** Presses a key in the rule editor, such as "a" to add a line, and then chooses these phrases in turn. */
export async function build(app, key, ...phrases) {
	await app.press(key);
	return app.choose(...phrases);
}

export const addGuideLine = (app) =>
	build(app, 'a', 'a guide waits north', 'send …', 'the 2 slowest', 'done');

/**
 * Edits the starting rule, in which the fastest person escorts everyone, into the first challenge's answer.
 */
export async function writeFerry(app) {
	await addGuideLine(app);
	await app.press(DOWN);
	return build(app, 's', 'the 2 fastest', 'done');
}
