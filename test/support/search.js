import {createPuzzle} from '../../source/puzzle/puzzle.js';

// The tests' own search. It reads the rules from what was typed, and shares no code with the game's.

const typed = new WeakMap();

/** Tells the search what was typed for a puzzle that the game made. */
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

/** Every position with someone beside the torch and someone still to cross. */
export function everyPosition(puzzle) {
	const positions = [];
	for (let north = 0n; north < everyone(puzzle); north++) {
		positions.push({north, torch: 'south'});
		if (north > 0n) positions.push({north, torch: 'north'});
	}
	return positions;
}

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

/** The cost to finish, by relaxing every legal move until nothing improves. */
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

/** Every best plan, each as a list of moves. Nothing, if there are too many to list. */
export function everyBestPlan(puzzle, start) {
	const costOf = exhaustiveCosts(puzzle);
	const known = new Map();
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

export const trips = (plan) => plan.filter(({before}) => before.torch === 'south').map(({group}) => group);
export const returns = (plan) => plan.filter(({before}) => before.torch === 'north').map(({group}) => group);

const shareATrip = (plan, people) => trips(plan).some((group) => people.every((one) => group.includes(one)));
const walksBack = (plan, [person]) => returns(plan).flat().includes(person);

/** What each kind of fact means, of one plan. */
export const FACTS = {
	together: shareATrip,
	apart: (plan, people) => !shareATrip(plan, people),
	'walks-back': walksBack,
	stays: (plan, people) => !walksBack(plan, people),
	alone: (plan, [person]) => trips(plan).some((group) => group.length === 1 && group[0] === person),
};
