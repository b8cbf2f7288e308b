import {banksOf, isFinished, type Position} from '../../puzzle/position.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {type Finish, fastestReturn} from '../finish.js';
import {lineUp} from './lineup.js';
import {fillTable, readTrips} from './recurrence.js';
import {scheduleTrips} from './schedule.js';
import {finishTwoAbreast} from './two-abreast.js';

/**
 * The best finish from a position, ignoring any twists. It uses a shortcut where one applies, and otherwise
 * the general recurrence. docs/internals/proof.md shows that the result is exact.
 */
export function plainFinish(puzzle: Puzzle, position: Position): Finish {
	if (isFinished(puzzle, position)) return {cost: 0, moves: () => []};
	if (position.torch === 'north') {
		const {group, after} = fastestReturn(puzzle, position);
		const rest = plainFinish(puzzle, after);
		return {cost: group[0].time + rest.cost, moves: () => [group, ...rest.moves()]};
	}

	const {byPace, capacity} = puzzle;
	const banks = banksOf(byPace, position);
	const {south} = banks;
	if (south.length <= capacity) return {cost: south[south.length - 1].time, moves: () => [south]};
	// The rule for a bridge that holds two applies only while the two fastest people are both south.
	if (capacity === 2 && south[1] === byPace[1]) return finishTwoAbreast(south);
	const lineup = lineUp(puzzle, banks);
	const table = fillTable(lineup);
	return {cost: table.closing.cost, moves: () => scheduleTrips(lineup, readTrips(table))};
}
