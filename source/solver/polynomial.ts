import {bankOf, banksOf, isFinished, maskOf, type Position} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import {type Run, replay} from '../puzzle/run.js';
import {lineUp} from './lineup.js';
import {fillTable, readTrips} from './recurrence.js';
import {scheduleTrips} from './schedule.js';
import {finishTwoAbreast} from './two-abreast.js';

/** The exact cost to finish. The moves cost as much again to find, so they are worked out on request. */
export type Finish = {cost: number; moves: () => Group[]};

/** With the torch north, the fastest person there brings it back. Gives that move and where it leads. */
export function fastestReturn(puzzle: Puzzle, position: Position): {group: Group; after: Position} {
	const fastest = puzzle.byPace.findIndex((person) => bankOf(position, person) === 'north');
	const group = [puzzle.byPace[fastest]];
	return {group, after: {north: position.north ^ maskOf(group), torch: 'south'}};
}

export function bestFinish(puzzle: Puzzle, position: Position): Finish {
	if (isFinished(puzzle, position)) return {cost: 0, moves: () => []};
	if (position.torch === 'north') {
		const {group, after} = fastestReturn(puzzle, position);
		const rest = bestFinish(puzzle, after);
		return {cost: group[0].time + rest.cost, moves: () => [group, ...rest.moves()]};
	}

	const {byPace, capacity} = puzzle;
	const banks = banksOf(byPace, position);
	const {south} = banks;
	if (south.length <= capacity) return {cost: south[south.length - 1].time, moves: () => [south]};
	if (capacity === 2 && south[1] === byPace[1]) return finishTwoAbreast(south);
	const lineup = lineUp(puzzle, banks);
	const table = fillTable(lineup);
	return {cost: table.closing.cost, moves: () => scheduleTrips(lineup, readTrips(table))};
}

export function bestRun(puzzle: Puzzle, start: Position): Run {
	return replay(puzzle, start, bestFinish(puzzle, start).moves());
}
