import {OPENING} from '../puzzle/position.js';
import {createPuzzle, toDraft} from '../puzzle/puzzle.js';
import {reorderTwists} from '../puzzle/random-twists.js';
import {bestFinish, twistsBite} from '../solver/index.js';
import type {Twists} from '../types.js';
import type {NamedHeuristic} from './heuristic.js';
import {playOut, totalOf} from './play-out.js';
import type {PlayedTrial} from './tally.js';
import type {Task} from './task.js';

// Takes a puzzle on which a heuristic misses the optimum, and simplifies it until it is easy to see why.

/**
 * A puzzle on which a heuristic misses the optimum. Its times are whole numbers, fastest first. `total` is
 * the heuristic's time, or null if it got stuck and never finished.
 */
export type Counterexample = {
	capacity: number;
	times: readonly number[];
	twists?: Twists;
	total: number | null;
	optimum: number;
};

type Shape = Pick<Counterexample, 'times' | 'twists'>;

type Defeat = Omit<PlayedTrial, 'spread'>;

function counterexampleOf({puzzle, total, optimum}: Defeat): Counterexample {
	const {times, twists} = toDraft(puzzle);
	const shape = {capacity: puzzle.capacity, times, ...(twists && {twists})};
	return {...shape, total: Number.isFinite(total) ? total : null, optimum};
}

/** The puzzle with a block of neighbouring people removed: half of them at first, and in the end just one. */
function* withFewerPeople({times, twists}: Shape): Generator<Shape> {
	const nextFewer = (count: number): number => (count > 4 ? Math.ceil(count / 2) : count - 1);
	for (let count = Math.ceil(times.length / 2); count > 0; count = nextFewer(count)) {
		for (let from = 0; from + count <= times.length && count < times.length; from += count > 4 ? count : 1) {
			const kept = [...times.keys()].toSpliced(from, count);
			yield {times: kept.map((place) => times[place]), twists: twists && reorderTwists(twists, kept)};
		}
	}
}

/** The twists with one thing removed: the weights, one pair of rivals, or one child. */
function* fewerTwists(twists: Twists): Generator<Twists> {
	const {weights, apart = [], children = []} = twists;
	if (weights) yield {apart, children};
	for (const place of apart.keys()) yield {...twists, apart: apart.toSpliced(place, 1)};
	for (const place of children.keys()) yield {...twists, children: children.toSpliced(place, 1)};
}

/**
 * Smaller times in the same order. It tries replacing them with their ranks (3, 8, 8, 20 becomes 1, 2, 2, 3),
 * then halving them, and then lowering one time, with or without all the times after it.
 */
function* lowerTimes(times: readonly number[]): Generator<number[]> {
	const distinct = [...new Set(times)];
	if (distinct[distinct.length - 1] > distinct.length) yield times.map((time) => distinct.indexOf(time) + 1);
	if (distinct[distinct.length - 1] > 1) yield times.map((time) => Math.ceil(time / 2));
	for (let place = 0; place < times.length; place++) {
		const room = times[place] - (times[place - 1] ?? 1);
		for (const cut of new Set(room > 0 ? [room, Math.ceil(room / 2), 1] : [])) {
			yield times.map((time, other) => (other >= place ? time - cut : time));
			yield times.with(place, times[place] - cut);
		}
	}
}

/**
 * Simpler versions of a puzzle, with the biggest changes first. Each has fewer people, fewer twists or a
 * smaller sum of times, so simplifying cannot go on for ever.
 */
function* simplerThan({times, twists}: Shape): Generator<Shape> {
	yield* withFewerPeople({times, twists});
	if (twists) for (const fewer of fewerTwists(twists)) yield {times, twists: fewer};
	for (const lower of lowerTimes(times)) yield {times: lower, twists};
}

/**
 * Simplifies a puzzle for as long as the heuristic still fails on it in the same way, either by being slow or
 * by getting stuck. If the puzzle has twists, they must still make its optimum longer.
 */
export function* shrink(heuristic: NamedHeuristic, defeat: Defeat): Task<Counterexample> {
	const found = counterexampleOf(defeat);
	for (const shape of simplerThan(found)) {
		const puzzle = createPuzzle({...shape, capacity: found.capacity});
		if (found.twists && !twistsBite(puzzle, OPENING)) continue;
		const total = totalOf(yield* playOut(heuristic, puzzle, OPENING));
		const optimum = bestFinish(puzzle, OPENING).cost;
		if (total > optimum && Number.isFinite(total) === (found.total !== null))
			return yield* shrink(heuristic, {puzzle, total, optimum});
	}
	return found;
}
