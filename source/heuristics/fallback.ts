import {legalGroups} from '../puzzle/groups.js';
import type {Position} from '../puzzle/position.js';
import {type Group, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {objectionTo} from '../puzzle/rules.js';

// Finds a legal move for a heuristic whose own choice is not allowed.

/**
 * The item with the lowest score. A score is a list of numbers, compared from the left, so [1, 9] is lower
 * than [2, 0]. Of items with equal scores, the first wins.
 */
export function lowestBy<Item>(items: readonly Item[], scoreOf: (item: Item) => number[]): Item {
	const scored = items.map((item) => ({item, score: scoreOf(item)}));
	return scored.reduce((best, next) => {
		const place = next.score.findIndex((value, place) => value !== best.score[place]);
		return place >= 0 && next.score[place] < best.score[place] ? next : best;
	}).item;
}

/**
 * Returns `wanted` if that group may cross, and otherwise the legal group most like it. That is the one
 * closest in size. Ties go to the group that keeps the most of the wanted people, and then to the closest
 * crossing time.
 */
export function nearestLegal(puzzle: Puzzle, position: Position, wanted: Group): Group {
	if (!objectionTo(puzzle, wanted)) return wanted;
	return lowestBy(legalGroups(puzzle, position), (group) => [
		Math.abs(group.length - wanted.length),
		wanted.filter((person) => !group.includes(person)).length,
		Math.abs(slowestOf(group).time - slowestOf(wanted).time),
	]);
}
