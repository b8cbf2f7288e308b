import type {Position} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import type {Method} from '../types.js';
import {solveByDijkstra} from './dijkstra.js';
import {bestFinish} from './polynomial.js';
import {solveByDp} from './subset-dp.js';
import type {OnProgress} from './subsets.js';

export type Solved = {cost: number; moves: Group[]; states?: number};

export const METHODS: Record<
	Method,
	(puzzle: Puzzle, position: Position, onProgress?: OnProgress) => Solved
> = {
	auto(puzzle, position) {
		const {cost, moves} = bestFinish(puzzle, position);
		return {cost, moves: moves()};
	},
	dp: solveByDp,
	dijkstra: solveByDijkstra,
};
