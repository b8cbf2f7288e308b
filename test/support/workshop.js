import {DOWN} from './keys.js';

/** Presses the editor's key for a change, and then builds the line from these phrases. */
export async function build(app, key, ...phrases) {
	await app.press(key);
	return app.choose(...phrases);
}

export const addGuideLine = (app) =>
	build(app, 'a', 'a guide waits north', 'send …', 'the 2 slowest', 'done');

/** Turns the escort into the first challenge's answer. */
export async function writeFerry(app) {
	await addGuideLine(app);
	await app.press(DOWN);
	return build(app, 's', 'the 2 fastest', 'done');
}
