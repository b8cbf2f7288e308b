import {readdirSync, readFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {CLI} from '../support/command.js';
import {DOWN, END, ENTER, RIGHT} from '../support/keys.js';
import {openGame} from '../support/terminal.js';
import {inStarts, median, ms, quantile, ROUNDS, report, timeInTerminal, timeKey} from './measure.js';

export const HUNDRED = Array.from({length: 100}, (_, index) => String(1 + ((index * 37) % 100)));

async function firstFrame(what, args) {
	const bare = [];
	const times = [];
	for (let round = 0; round < ROUNDS; round++) {
		bare.push(await timeInTerminal(['-e', '']));
		times.push(await timeInTerminal([CLI, ...args], 'quit'));
	}
	const starts = median(times) / median(bare);
	const figure = `${ms(median(times))} = ${starts.toFixed(2)} × ${ms(median(bare))}`;
	report(`First frame, ${what}`, figure, starts, 6);
}

function cpuNanoseconds(pid) {
	const threads = readdirSync(`/proc/${pid}/task`);
	return threads.reduce(
		(sum, id) => sum + Number.parseInt(readFileSync(`/proc/${pid}/task/${id}/schedstat`, 'utf8'), 10),
		0,
	);
}

export default async function bench() {
	await firstFrame('menu', []);
	await firstFrame('play 1 2 5 10', ['play', '1', '2', '5', '10']);

	// Without animation, the next frame after a key can only be the answer to that key.
	const game = openGame([...HUNDRED, '--no-animation']);
	await game.waitFor('Clock 0');
	const times = [];
	for (let trip = 0; trip < 40; trip++) {
		for (const key of [' ', DOWN, RIGHT, END, ' ', ENTER, ' ', ENTER]) times.push(await timeKey(game, key));
	}
	await game.close();
	const slow = quantile(times, 0.95);
	report('Key to frame, 100 people', `median ${ms(median(times))}, 95th ${ms(slow)}`, inStarts(slow), 0.4);

	if (process.platform !== 'linux') return;
	const waiting = openGame(HUNDRED);
	await waiting.waitFor('Clock 0');
	await waiting.press(`ab${ENTER}`, /✶ +A +B/);
	const cpuOver = async (seconds) => {
		const before = cpuNanoseconds(waiting.child.pid);
		await sleep(1000 * seconds);
		return (cpuNanoseconds(waiting.child.pid) - before) / 1e6;
	};
	// Up to 40 seconds after the last key, V8 compacts its heap once.
	report('CPU in the first 60 s of waiting for a key', ms(await cpuOver(60)));
	const used = await cpuOver(10);
	await waiting.close();
	report('CPU in the next 10 s', ms(used), used, 2);
}
