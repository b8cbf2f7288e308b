import type {Position} from '../../puzzle/position.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {impossible} from '../impossible.js';
import {pathBack, shortestPaths, stateOf} from './shortest-paths.js';
import {type Budget, checkBudget, everyone, type OnProgress, type SearchResult} from './subsets.js';

const BUDGET: Budget = {people: 20, groups: 2.5e8};

/**
 * Solves one position by searching forwards over every legal move. It assumes nothing about what good plans
 * look like, so it serves as a check on the other methods.
 */
export function solveByDijkstra(puzzle: Puzzle, position: Position, onProgress?: OnProgress): SearchResult {
	checkBudget(puzzle, BUDGET, 1, 'the dijkstra method', 'The default method has no such limit.');
	const all = everyone(puzzle);
	const isAcross = (state: number): boolean => (state & all) === 0;
	const paths = shortestPaths(puzzle, stateOf(puzzle, position), isAcross, onProgress);
	const {distance, last, reached} = paths;
	if (!isAcross(last)) throw impossible(puzzle, position);
	return {cost: distance[last], moves: pathBack(puzzle, paths, last).reverse(), states: reached};
}
