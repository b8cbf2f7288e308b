import type {Bank} from '../../puzzle/position.js';
import type {Group, Puzzle} from '../../puzzle/puzzle.js';

/** A position with the torch south, laid out for the recurrence in docs/solvers.md. */
export type Lineup = {
	capacity: number;
	byPace: Group;
	/** Slowest first. */
	south: Group;
	/** Fastest first. */
	north: Group;
	southTimes: Float64Array;
	/** The most guides a trip can take when its block ends with south[p]: none may be in the block. */
	mostGuides: Int32Array;
	/** back[j]: the time the j fastest take to walk back, one by one. */
	back: Float64Array;
};

/** Both banks come fastest first. */
export function lineUp(puzzle: Puzzle, banks: Record<Bank, Group>): Lineup {
	const {byPace} = puzzle;
	const capacity = Math.min(puzzle.capacity, byPace.length);
	const south = banks.south.toReversed();

	const southTimes = new Float64Array(south.length);
	for (let place = 0; place < south.length; place++) southTimes[place] = south[place].time;

	const mostGuides = new Int32Array(south.length).fill(capacity - 1);
	const back = new Float64Array(capacity + 1);
	for (let rank = 0, place = south.length - 1; rank < capacity; rank++) {
		back[rank + 1] = back[rank] + byPace[rank].time;
		if (place >= 0 && south[place] === byPace[rank]) mostGuides[place--] = rank;
	}
	return {capacity, byPace, south, north: banks.north, southTimes, mostGuides, back};
}
