import type {Bank, Position} from '../../puzzle/position.js';
import {type Group, inGivenOrder, type Puzzle} from '../../puzzle/puzzle.js';
import {type State, stateOf} from './shortest-paths.js';
import {everyone, forEachGroup, membersOf, slowestRank} from './subsets.js';
import {hasTable, tableOf} from './table.js';

// Answers questions about all the best plans from a position, such as "does Ben walk back in every one?".

/** A group crossing in one direction, at any point in a plan. */
export type Trip = {group: Group; from: Bank};

/** The fewest and the most times that something happens in a plan, over a set of plans. */
export type Span = {fewest: number; most: number};

/** All the best plans from a position. There can be millions, so they can be queried but are never listed. */
export type BestPlans = {
	/** Every move that is the first move of some best plan. */
	openings: Group[];
	/** Every move that is the second move of some best plan. */
	replies: Group[];
	/**
	 * Counts the trips that pass `test` in each best plan, and gives the lowest and the highest count.
	 * `byOpening[i]` gives the same for just the plans that start with `openings[i]`.
	 */
	count: (test: (trip: Trip) => boolean) => Span & {byOpening: Span[]};
};

/** A move in the graph: `trip` is an index into its trips, and `to` is an index into its nodes. */
type Edge = {trip: number; to: number};

/**
 * Builds the graph of best plans. A node is a position that some best plan passes through, stored as the list
 * of its moves that lose no time. Each node comes after all the nodes that it leads to, so the start is last.
 */
function graphFrom(puzzle: Puzzle, start: State): {trips: Trip[]; nodes: Edge[][]} {
	const {distance, forbidden} = tableOf(puzzle);
	const all = everyone(puzzle);
	const torchNorth = all + 1;
	const trips: Trip[] = [];
	const nodes: Edge[][] = [];
	const tripPlaces = new Map<number, number>();
	const nodePlaces = new Map<State, number>();

	const tripAt = (state: State, group: number): number => {
		const key = group | (state & torchNorth);
		const known = tripPlaces.get(key);
		if (known !== undefined) return known;
		const from = state & torchNorth ? 'north' : 'south';
		tripPlaces.set(key, trips.length);
		return trips.push({group: inGivenOrder(membersOf(puzzle, group)), from}) - 1;
	};
	const nodeAt = (state: State): number => {
		const known = nodePlaces.get(state);
		if (known !== undefined) return known;
		const edges: Edge[] = [];
		const withTorch = state & torchNorth ? ~state & all : state;
		forEachGroup(withTorch, puzzle.capacity, (group) => {
			const next = state ^ group ^ torchNorth;
			const losesNothing = puzzle.byPace[slowestRank(group)].time + distance[next] === distance[state];
			if (losesNothing && !forbidden[group]) edges.push({trip: tripAt(state, group), to: nodeAt(next)});
		});
		nodePlaces.set(state, nodes.length);
		return nodes.push(edges) - 1;
	};
	nodeAt(start);
	return {trips, nodes};
}

/**
 * Returns undefined for a puzzle without twists that is too large to search in full (see `hasTable`). It must
 * be possible to finish from the position.
 */
export function bestPlans(puzzle: Puzzle, position: Position): BestPlans | undefined {
	if (!hasTable(puzzle)) return undefined;
	const {trips, nodes} = graphFrom(puzzle, stateOf(puzzle, position));
	const start = nodes.length - 1;
	return {
		openings: nodes[start].map(({trip}) => trips[trip].group),
		replies: [...new Set(nodes[start].flatMap(({to}) => nodes[to].map(({trip}) => trips[trip].group)))],
		count(test) {
			const passes = trips.map((trip) => Number(test(trip)));
			const fewest: number[] = [];
			const most: number[] = [];
			for (const edges of nodes) {
				let low = edges.length > 0 ? Number.POSITIVE_INFINITY : 0;
				let high = 0;
				for (const {trip, to} of edges) {
					low = Math.min(low, passes[trip] + fewest[to]);
					high = Math.max(high, passes[trip] + most[to]);
				}
				fewest.push(low);
				most.push(high);
			}
			const byOpening = nodes[start].map(({trip, to}) => ({
				fewest: passes[trip] + fewest[to],
				most: passes[trip] + most[to],
			}));
			return {fewest: fewest[start], most: most[start], byOpening};
		},
	};
}
