import {expect, test} from 'vitest';
import {banksOf, maskOf} from '../../source/puzzle/position.js';
import {seeded} from '../../source/puzzle/random.js';
import {lineUp} from '../../source/solver/polynomial/lineup.js';
import {fillTable} from '../../source/solver/polynomial/recurrence.js';
import {puzzleOf} from '../support/puzzles.js';

// On large puzzles the solver fills only a band of its table, the "corridor". The best plans of uniformly
// random puzzles stay near the middle of it, so these puzzles are built to push them towards its edges.
//
// Guides are the fastest people, who bring the torch back. Debt is the number of walks back that a plan still
// needs, and a shuttle is a trip of guides alone that pays some of it off. See docs/internals/solvers.md.

const RUNS = Number(process.env.CORRIDOR_RUNS ?? 600);
const sum = (times) => times.reduce((total, time) => total + time, 0);
const listOf = (length, make) => Array.from({length}, (_, place) => make(place));

/**
 * Ways to draw the times of the fastest people, as many as the bridge holds. They decide what shuttles cost.
 */
const GUIDES = {
	stepped(random, count) {
		const [first, step] = [random(1, 30), random(0, 6)];
		return listOf(count, (place) => first + step * place);
	},
	'level, then a step'(random, count) {
		const [time, level, step] = [random(20, 90), random(2, count), random(1, 40)];
		return listOf(count, (place) => time + (place < level ? 0 : step));
	},
	geometric(random, count) {
		const [first, ratio] = [random(1, 30), random(11, 25) / 10];
		return listOf(count, (place) => Math.round(first * ratio ** place));
	},
	'tied in shuttle price'(random, count) {
		const times = [random(1, 60)];
		times.push(times[0] + random(0, 20));
		const price = times[0] + 2 * times[1];
		for (let size = 3; size <= count; size++) {
			const tying = Math.round((price * (size - 1) - sum(times)) / 2);
			times.push(Math.max(times.at(-1), tying + random(-1, 1)));
		}
		return times;
	},
};

/**
 * Ways to draw everyone else's times. Slow people are best sent without guides, which builds up debt. People
 * who are nearly as fast as the guides build up none.
 */
const CROWDS = {
	'at break-even times'(random, guides, count) {
		const prices = guides
			.slice(1)
			.map((time, place) => (time + sum(guides.slice(0, place + 2))) / (place + 1));
		// The crossing time at which one more trip, with its guides' walks back, costs exactly as much as the
		// shuttles that it replaces.
		const even = Math.round(Math.min(...prices) * (guides.length - 1) - guides.length * guides[0]);
		const slow = random(0, count);
		return listOf(count, (place) => Math.max(guides.at(-1), even * (place < slow ? 3 : 1) + random(-1, 1)));
	},
	'deep in debt': (random, guides, count) => listOf(count, () => guides.at(-1) * random(8, 12)),
	'with next to no debt'(random, guides, count) {
		const slow = random(0, 2 * guides.length);
		return listOf(count, (place) => guides.at(-1) * (place < slow ? 9 : 1) + random(0, 1));
	},
	'in steps'(random, guides, count) {
		const [run, step] = [random(1, 40), random(1, 20)];
		return listOf(count, (place) => guides.at(-1) + step * Math.floor(place / run));
	},
};

const KINDS = Object.keys(GUIDES).flatMap((guides) => Object.keys(CROWDS).map((crowd) => [guides, crowd]));

test.each(KINDS)('the corridor holds a best plan: guides %s, a crowd %s', (guideKind, crowdKind) => {
	const random = seeded(Number(process.env.SEED ?? 17));
	for (let run = 0; run < RUNS; run++) {
		const capacity = random(2, 7);
		const guides = GUIDES[guideKind](random, capacity);
		const crowd = CROWDS[crowdKind](random, guides, capacity * (capacity + 2) + random(0, 400));
		const puzzle = puzzleOf([...guides, ...crowd], capacity);
		const across = puzzle.byPace.slice(0, random(0, 2 * capacity)).filter(() => random(0, 3) > 0);
		const lineup = lineUp(puzzle, banksOf(puzzle.byPace, {north: maskOf(across), torch: 'south'}));
		expect(fillTable(lineup, true).closing.cost, `run ${run}`).toBe(fillTable(lineup, false).closing.cost);
	}
});
