import {OPENING} from '../puzzle/position.js';
import {createPuzzle} from '../puzzle/puzzle.js';
import {clockOf} from '../puzzle/run.js';
import {bestFinish} from '../solver/index.js';
import type {Contestant} from './contestants.js';
import {playOut} from './play-out.js';
import type {Task} from './task.js';

/** A puzzle of whole times, fastest first, on which a heuristic's total is above the optimum. */
export type Counterexample = {capacity: number; times: number[]; total: number; optimum: number};

/** Simpler puzzles, the boldest cuts first. Each has fewer people or a smaller sum, so shrinking ends. */
function* simplerThan(times: readonly number[]): Generator<number[]> {
	for (
		let count = Math.ceil(times.length / 2);
		count > 0;
		count = count > 4 ? Math.ceil(count / 2) : count - 1
	) {
		for (let from = 0; from + count <= times.length && count < times.length; from += count > 4 ? count : 1) {
			yield times.toSpliced(from, count);
		}
	}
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

export function* shrink(contestant: Contestant, found: Counterexample): Task<Counterexample> {
	const {capacity} = found;
	for (const times of simplerThan(found.times)) {
		const puzzle = createPuzzle({times, capacity});
		const total = clockOf(yield* playOut(contestant, puzzle, OPENING));
		const optimum = bestFinish(puzzle, OPENING).cost;
		if (total > optimum) return yield* shrink(contestant, {capacity, times, total, optimum});
	}
	return found;
}
