import type {Bank} from '../../puzzle/position.js';
import type {Group, Puzzle} from '../../puzzle/puzzle.js';

/**
 * A position with the torch south, arranged in the arrays that the recurrence in docs/internals/solvers.md
 * reads. There, each trip north takes a "block" (the next few people of `south`) and some "guides" (the
 * fastest people of the puzzle, who each walk back afterwards).
 */
export type Lineup = {
	/** The capacity of the bridge, or the number of people if that is smaller. */
	capacity: number;
	/** Everyone in the puzzle, fastest first. */
	byPace: Group;
	/** The people on the south bank, slowest first. */
	south: Group;
	/** The people on the north bank, fastest first. */
	north: Group;
	/** The crossing times of `south`, in the same order. */
	southTimes: Float64Array;
	/**
	 * mostGuides[p] is the most guides that a trip can take if its block ends with south[p]. It is lower when
	 * south[p] is one of the fastest people, since nobody can be both a guide and in the block.
	 */
	mostGuides: Int32Array;
	/** back[j] is the total time that the j fastest people take to walk back, one at a time. */
	back: Float64Array;
};

/** Both lists in `banks` must be sorted fastest first. */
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
