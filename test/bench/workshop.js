import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {tempFolder} from '../support/command.js';
import {openGame} from '../support/terminal.js';
import {inStarts, median, ms, report, timeKey} from './measure.js';

const LINE =
	'If at least 7 people are left and 2nd fastest + 5th slowest < fastest + 4th slowest, send the 2 fastest.\n';
const LONGEST_RULE = `${LINE.repeat(6)}If a guide waits north, send the 2 slowest.\nOtherwise, send the 2 fastest.\n`;

/** From the key that moves a line of an eight-line rule to the frame with its new score. The rule is saved on the way. */
export default async function bench() {
	const home = tempFolder();
	mkdirSync(join(home, 'rules'));
	writeFileSync(join(home, 'rules/long.rule'), LONGEST_RULE);
	const game = openGame('', {env: {BRIDGE_AND_TORCH_HOME: home}});
	await game.waitFor('quit');
	await game.press('5w8', 'Optimal');
	for (const capacity of [2, 3, 4]) {
		const times = [];
		for (const key of '+-'.repeat(10)) times.push(await timeKey(game, key));
		const slowest = Math.max(...times);
		report(
			`A change to a rule, C = ${capacity}`,
			`median ${ms(median(times))}, slowest ${ms(slowest)}`,
			inStarts(slowest),
			1.6,
		);
		await timeKey(game, 'w');
	}
	await game.close();
}
