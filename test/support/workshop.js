import {DOWN} from './keys.js';

/** Turns the escort into the first challenge's answer. */
export async function writeFerry(app) {
	await app.press('a');
	await app.choose('a guide waits north', 'send …', 'the 2 slowest', 'done');
	await app.press(`${DOWN}s`);
	return app.choose('the 2 fastest', 'done');
}
