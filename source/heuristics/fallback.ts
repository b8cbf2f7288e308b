import {legalGroups} from '../puzzle/groups.js';
import type {Position} from '../puzzle/position.js';
import {type Group, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {objectionTo} from '../puzzle/rules.js';

/** The item with the lowest score. Each number only breaks ties in those before it, and the first item wins a full tie. */
export function lowestBy<Item>(items: readonly Item[], scoreOf: (item: Item) => number[]): Item {
	const scored = items.map((item) => ({item, score: scoreOf(item)}));
	return scored.reduce((best, next) => {
		const place = next.score.findIndex((value, place) => value !== best.score[place]);
		return place >= 0 && next.score[place] < best.score[place] ? next : best;
	}).item;
}

/**
 * The group that a plain rule wants, or else the legal group nearest to it: nearest in size, then keeping the
 * most of its people, then nearest in crossing time.
 */
export function nearestLegal(puzzle: Puzzle, position: Position, wanted: Group): Group {
	if (!objectionTo(puzzle, wanted)) return wanted;
	return lowestBy(legalGroups(puzzle, position), (group) => [
		Math.abs(group.length - wanted.length),
		wanted.filter((person) => !group.includes(person)).length,
		Math.abs(slowestOf(group).time - slowestOf(wanted).time),
	]);
}
