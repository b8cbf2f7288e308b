import type {Bank, Position} from '../../puzzle/position.js';
import {type Group, inGivenOrder, type Puzzle} from '../../puzzle/puzzle.js';
import {type State, stateOf} from './shortest-paths.js';
import {everyone, forEachGroup, membersOf, slowestRank} from './subsets.js';
import {hasTable, tableOf} from './table.js';

/** A group on the bridge, whenever in a plan that may be. */
export type Trip = {group: Group; from: Bank};

export type Span = {fewest: number; most: number};

/** All the best plans from a position. There can be millions, so they are asked about and never listed. */
export type BestPlans = {
	/** The moves that start one. */
	openings: Group[];
	/** The moves that come second in one. */
	replies: Group[];
	/** The fewest and the most trips that pass a test in any one plan: of all, and of those with each opening. */
	count: (test: (trip: Trip) => boolean) => Span & {byOpening: Span[]};
};

type Edge = {trip: number; to: number};

/** The positions that best plans pass through, each after all that it leads to, and the moves between them. */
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

/** Nothing, for a plain puzzle too large for a table. The position must have a finish. */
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
