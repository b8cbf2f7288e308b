import fc from 'fast-check';
import {banksOf, isFinished, OPENING} from '../../source/puzzle/position.js';
import {createPuzzle, idAt} from '../../source/puzzle/puzzle.js';
import {cross} from '../../source/puzzle/rules.js';
import {replay} from '../../source/puzzle/run.js';
import {canFinish} from '../../source/solver/index.js';

export const puzzleOf = (times, capacity = 2, rest = {}) => createPuzzle({times, capacity, ...rest});

export const classic = puzzleOf([1, 2, 5, 10], 2, {names: ['Ada', 'Ben', 'Cleo', 'Dev']});

export const groupOf = (puzzle, ids) =>
	ids.split('+').map((id) => puzzle.people.find((one) => one.id === id));

export const runOf = (puzzle, plan, start = OPENING) =>
	replay(
		puzzle,
		start,
		plan.split(' ').map((ids) => groupOf(puzzle, ids)),
	);

/** Small ranges give ties, squares give a slow tail, and tenths try the exact arithmetic. */
export const anyTimes = (minLength, maxLength) =>
	fc.oneof(
		...[
			fc.integer({min: 1, max: 3}),
			fc.integer({min: 1, max: 30}),
			fc.integer({min: 1, max: 12}).map((root) => root * root),
			fc.integer({min: 1, max: 99}).map((tenths) => tenths / 10),
		].map((time) => fc.array(time, {minLength, maxLength, size: 'max'})),
	);

export const anyPuzzle = (maxPeople, maxCapacity = 5, minPeople = 1) =>
	fc
		.tuple(anyTimes(minPeople, maxPeople), fc.integer({min: 2, max: maxCapacity}))
		.map(([times, capacity]) => puzzleOf(times, capacity));

/** Every position with someone beside the torch and someone still to cross. */
export function everyPosition(puzzle) {
	const positions = [];
	for (let north = 0n; north < (1n << BigInt(puzzle.people.length)) - 1n; north++) {
		positions.push({north, torch: 'south'});
		if (north > 0n) positions.push({north, torch: 'north'});
	}
	return positions;
}

export function legalMoves(puzzle, position) {
	let groups = [[]];
	for (const person of banksOf(puzzle.people, position)[position.torch]) {
		groups = groups.flatMap((group) =>
			group.length < puzzle.capacity ? [group, [...group, person]] : [group],
		);
	}
	return groups.map((group) => ({group, ...cross(puzzle, position, group)})).filter((move) => move.legal);
}

/** The cost to finish, by relaxing every legal move until nothing improves. Shares only the rules with the solvers. */
export function exhaustiveCosts(puzzle) {
	const key = (position) => `${position.north}${position.torch}`;
	const costs = new Map();
	const costOf = (position) => (isFinished(puzzle, position) ? 0 : (costs.get(key(position)) ?? Infinity));
	const graph = everyPosition(puzzle)
		.reverse()
		.map((position) => [position, legalMoves(puzzle, position)]);
	for (let improved = true; improved; ) {
		improved = false;
		for (const [position, moves] of graph) {
			const best = Math.min(...moves.map((move) => move.time + costOf(move.after)));
			if (best < costOf(position)) {
				costs.set(key(position), best);
				improved = true;
			}
		}
	}
	return costOf;
}

/** Any twists at all on a small puzzle, which may well be impossible. */
export const anyTwisted = (maxPeople) =>
	fc.tuple(anyTimes(3, maxPeople), fc.integer({min: 2, max: 4})).chain(([times, capacity]) => {
		const ids = times.map((_, index) => idAt(index));
		const weight = fc.integer({min: 2, max: 9}).map((tenths) => tenths / 10);
		const load = fc.record({
			weights: fc.array(weight, {minLength: ids.length, maxLength: ids.length}),
			maxWeight: fc.integer({min: 8, max: 20}).map((tenths) => tenths / 10),
		});
		return fc
			.tuple(
				fc.option(load, {freq: 3}),
				fc.array(fc.subarray(ids, {minLength: 2, maxLength: 2}), {maxLength: 3}),
				fc.subarray(ids, {maxLength: Math.ceil(ids.length / 2)}),
			)
			.map(([load, apart, children]) => puzzleOf(times, capacity, {twists: {...load, apart, children}}))
			.filter((puzzle) => puzzle.twists);
	});

export const anySolvable = (maxPeople) =>
	anyTwisted(maxPeople).filter((puzzle) => canFinish(puzzle, OPENING));

/** Up to 12 legal moves of any quality, finished or not. */
export const anyRun = (maxPeople, puzzles = anyPuzzle(maxPeople, 4, 3)) =>
	fc
		.tuple(puzzles, fc.array(fc.noBias(fc.nat()), {minLength: 1, maxLength: 12, size: 'max'}))
		.map(([puzzle, choices]) => {
			const groups = [];
			let position = OPENING;
			for (const choice of choices) {
				const options = legalMoves(puzzle, position);
				if (options.length === 0) break;
				const {group, after} = options[choice % options.length];
				groups.push(group);
				position = after;
			}
			return replay(puzzle, OPENING, groups);
		});

export const anyTwistedRun = (maxPeople) => anyRun(maxPeople, anySolvable(maxPeople));
