import type {Group} from '../../puzzle/puzzle.js';
import type {Finish} from '../finish.js';

/**
 * Solves a bridge that holds two, by Rote's rule (2002). There are two ways to get slow people across:
 *
 * - A ferry: the two fastest cross, one walks back, the two slowest cross, and the other walks back.
 * - An escort: the fastest takes one person across and walks back.
 *
 * The slowest are ferried in pairs for as long as that beats escorting them, and the rest are escorted.
 *
 * `south` must be sorted fastest first, and must include the two fastest people of the puzzle. The corollary
 * in docs/internals/proof.md shows why the rule also holds when some people are already across.
 */
export function finishTwoAbreast(south: Group): Finish {
	const [first, second] = south;
	const ferryCost = first.time + 2 * second.time;
	let cost = second.time;
	let escorted = south.length;
	for (; escorted >= 4 && 2 * second.time < first.time + south[escorted - 2].time; escorted -= 2) {
		cost += ferryCost + south[escorted - 1].time;
	}
	for (let place = 2; place < escorted; place++) cost += south[place].time + first.time;

	const moves = (): Group[] => {
		const [guides, firstBack, secondBack] = [[first, second], [first], [second]];
		const plan: Group[] = [];
		for (let place = south.length; place > escorted; place -= 2) {
			plan.push(guides, firstBack, [south[place - 2], south[place - 1]], secondBack);
		}
		for (let place = escorted - 1; place >= 2; place--) plan.push([first, south[place]], firstBack);
		plan.push(guides);
		return plan;
	};
	return {cost, moves};
}
