import {createPuzzle} from '../../source/puzzle/puzzle.js';

// A brute-force solver for the tests to compare the game with. It shares no code with the game's solvers or
// rules, and reads the capacity and twists from the raw input, not from the puzzle that the game built.

/** The raw capacity and twists of each puzzle. */
const typed = new WeakMap();

/**
 * Records the raw input that a puzzle was built from. The search needs this for any puzzle that did not come
 * from `puzzleOf`.
 */
export function typedAs(puzzle, {capacity = 2, twists}) {
	typed.set(puzzle, {capacity, ...twists});
	return puzzle;
}

export function puzzleOf(times, capacity = 2, rest = {}) {
	return typedAs(createPuzzle({times, capacity, ...rest}), {capacity, ...rest});
}

const thousandths = (amount) => Number(amount.toFixed(3).replace('.', ''));

export function mayCross(puzzle, group) {
	const {capacity, weights, maxWeight, apart = [], children = []} = typed.get(puzzle);
	const ids = group.map(({id}) => id);
	const load = weights ? group.reduce((sum, {index}) => sum + thousandths(weights[index]), 0) : 0;
	return (
		ids.length <= capacity &&
		!(weights && load > thousandths(maxWeight)) &&
		!apart.some((pair) => pair.every((id) => ids.includes(id))) &&
		ids.some((id) => !children.includes(id))
	);
}

const everyone = (puzzle) => (1n << BigInt(puzzle.people.length)) - 1n;
const keyOf = ({north, torch}) => 2 * Number(north) + Number(torch === 'north');

/** Every unfinished position that has at least one person on the torch's bank. */
export function everyPosition(puzzle) {
	const positions = [];
	for (let north = 0n; north < everyone(puzzle); north++) {
		positions.push({north, torch: 'south'});
		if (north > 0n) positions.push({north, torch: 'north'});
	}
	return positions;
}

/** Wraps a function of a puzzle so that it is computed only once for each puzzle. */
const perPuzzle = (make) => {
	const known = new WeakMap();
	return (puzzle) => known.get(puzzle) ?? known.set(puzzle, make(puzzle)).get(puzzle);
};

const allowedGroups = perPuzzle((puzzle) => {
	let groups = [[]];
	for (const person of puzzle.people)
		groups = groups.flatMap((group) =>
			group.length < puzzle.capacity ? [group, [...group, person]] : [group],
		);
	return groups
		.filter((group) => mayCross(puzzle, group))
		.map((group) => ({
			group,
			bits: group.reduce((bits, {index}) => bits + 2 ** index, 0),
			time: Math.max(...group.map(({time}) => time)),
		}));
});

export function legalMoves(puzzle, before) {
	if (before.north === everyone(puzzle)) return [];
	const north = Number(before.north);
	const isForward = before.torch === 'south';
	return allowedGroups(puzzle)
		.filter(({bits}) => (north & bits) === (isForward ? 0 : bits))
		.map(({group, bits, time}) => ({
			group,
			time,
			before,
			after: {north: BigInt(north ^ bits), torch: isForward ? 'north' : 'south'},
		}));
}

/**
 * For a puzzle, a function that gives the least time to finish from a position, or Infinity if there is no
 * way. It tries every legal move again and again until no cost improves (the Bellman-Ford algorithm).
 */
export const exhaustiveCosts = perPuzzle((puzzle) => {
	const costs = Array(2 * 2 ** puzzle.people.length)
		.fill(Infinity)
		.fill(0, -2);
	const moves = everyPosition(puzzle)
		.reverse()
		.flatMap((position) => legalMoves(puzzle, position))
		.map(({before, after, time}) => [keyOf(before), keyOf(after), time]);
	for (let improved = true; improved; ) {
		improved = false;
		for (const [from, to, time] of moves) {
			if (time + costs[to] >= costs[from]) continue;
			costs[from] = time + costs[to];
			improved = true;
		}
	}
	return (position) => costs[keyOf(position)];
});

const MOST_PLANS = 3000;

const plansKnownFor = perPuzzle(() => new Map());

/** Every best plan, each as a list of moves, or undefined if there are more than MOST_PLANS. */
export function everyBestPlan(puzzle, start) {
	const costOf = exhaustiveCosts(puzzle);
	const known = plansKnownFor(puzzle);
	const plansFrom = (position) => {
		if (costOf(position) === 0) return [[]];
		if (!known.has(keyOf(position))) {
			const plans = legalMoves(puzzle, position)
				.filter(({time, after}) => time + costOf(after) === costOf(position))
				.flatMap((move) => plansFrom(move.after).map((rest) => [move, ...rest]));
			known.set(keyOf(position), plans.slice(0, MOST_PLANS + 1));
		}
		return known.get(keyOf(position));
	};
	const plans = plansFrom(start);
	return plans.length > MOST_PLANS ? undefined : plans;
}

// The groups of a plan that cross north (`trips`) and that walk back (`returns`).
export const trips = (plan) => plan.filter(({before}) => before.torch === 'south').map(({group}) => group);
export const returns = (plan) => plan.filter(({before}) => before.torch === 'north').map(({group}) => group);

const shareATrip = (plan, people) => trips(plan).some((group) => people.every((one) => group.includes(one)));
const walksBack = (plan, [person]) => returns(plan).flat().includes(person);

/** For each kind of fact that a clue can state (source/coach/facts.ts), whether it is true of one plan. */
export const FACTS = {
	together: shareATrip,
	apart: (plan, people) => !shareATrip(plan, people),
	'walks-back': walksBack,
	stays: (plan, people) => !walksBack(plan, people),
	alone: (plan, [person]) => trips(plan).some((group) => group.length === 1 && group[0] === person),
};
