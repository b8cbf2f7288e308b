import type {Invocation} from './flags.js';
import {openGame} from './interactive.js';

export async function run({flags}: Invocation): Promise<void> {
	await openGame(flags, {screen: 'drills'});
}
