import {DOWN, END, ENTER, ESC} from '../support/keys.js';
import {openGame} from '../support/terminal.js';
import {HUNDRED} from './game.js';
import {besideBareStart, inStarts, ms, report, timeKey} from './measure.js';

const GAMES = 3;

/** Each figure is the slowest of a few fresh processes, from the key to its frame. */
async function coachTimes(capacity) {
	const tips = [];
	const explorers = [];
	const reviews = [];
	for (let round = 0; round < GAMES; round++) {
		const game = openGame([...HUNDRED, '-c', String(capacity), '--no-animation']);
		await game.waitFor('Clock 0');
		await game.press('t', 'Press t again');
		tips.push(await timeKey(game, 't'));
		explorers.push(await timeKey(game, 'x'));
		await game.press(ESC, 'Bridge holds');
		// Pairs taken from the ends of the list, and whoever is second to walk back: nearly every move is a mistake.
		await game.press(`${` ${END} ${ENTER}${DOWN} ${ENTER}`.repeat(98)} ${END} ${ENTER}`, 'Your time');
		reviews.push(await timeKey(game, 'v'));
		await game.waitFor('Move 1 of 197');
		await game.close();
	}
	return [tips, explorers, reviews].map((times) => Math.max(...times));
}

export default async function bench() {
	for (const capacity of [2, 3, 10]) {
		const [tip, explorer, review] = await coachTimes(capacity);
		report(`Tip, 100 people, C = ${capacity}`, ms(tip), inStarts(tip), 1.5);
		report(`Explorer, 100 people, C = ${capacity}`, ms(explorer), inStarts(explorer), 2.8);
		report(`Review of 197 moves, C = ${capacity}`, ms(review), inStarts(review), 2.6);
	}
	for (const capacity of [2, 3]) {
		const {starts, figure} = besideBareStart(`compare --trials 1000 --people 10 -c ${capacity}`, {rounds: 9});
		report(`1,000 trials of 10 people, C = ${capacity}`, figure, starts, 9);
	}
}
