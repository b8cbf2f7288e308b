import type {Group} from '../../puzzle/puzzle.js';
import type {Finish} from '../finish.js';

/**
 * Rote's rule (2002) for a bridge that holds two. `south` is fastest first, and must include the two fastest
 * people of the puzzle. The slowest cross in pairs while that beats escorting them; the rest are escorted.
 * The corollary in docs/proof.md is why it holds in mid-game.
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
