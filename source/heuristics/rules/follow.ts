import {type Bank, banksOf, type Position} from '../../puzzle/position.js';
import type {Group, Person, Puzzle} from '../../puzzle/puzzle.js';
import {objectionTo} from '../../puzzle/rules.js';
import {positionOf} from '../../puzzle/run.js';
import {type Contestant, NO_MOVE} from '../contestant.js';
import {nearestLegal} from '../fallback.js';
import type {Condition, Rank, Rule, RuleLine} from './rule.js';
import {writeLines} from './write.js';

/** A rule's move, and the line that chose it. Walks back and the last trip need no line. */
export type Decision = {group: Group; line?: number};

function holder(south: Group, {end, place}: Rank): Person | undefined {
	return south[end === 'fastest' ? place - 1 : south.length - place];
}

/** Not a number where nobody holds a rank, so that every comparison with it fails. */
function timeOf(south: Group, ranks: readonly Rank[]): number {
	return ranks.reduce((sum, rank) => sum + (holder(south, rank)?.time ?? Number.NaN), 0);
}

function holds(condition: Condition, {south, north}: Record<Bank, Group>): boolean {
	switch (condition.kind) {
		case 'guide':
			return south.length > 1 && condition.waits === (north.length > 0 && north[0].time < south[1].time);
		case 'left': {
			const {bound, count} = condition;
			return south.length === count || bound === (south.length < count ? 'at most' : 'at least');
		}
		case 'times': {
			const excess = timeOf(south, condition.left) - timeOf(south, condition.right);
			return {'<': excess < 0, '<=': excess <= 0, '>': excess > 0, '>=': excess >= 0}[condition.sign];
		}
	}
}

function groupOf({picks, fill}: RuleLine, south: Group, capacity: number): Group {
	const from = (end: Rank['end']): Group => (end === 'fastest' ? south : south.toReversed());
	const group = new Set(
		picks.flatMap(({end, place, isRun}) => from(end).slice(isRun ? 0 : place - 1, place)),
	);
	for (const person of fill ? from(fill) : []) if (group.size < capacity) group.add(person);
	return [...group];
}

/** Nothing, where no line fits a plain puzzle. */
export function decide({lines}: Rule, puzzle: Puzzle, position: Position): Decision | undefined {
	const banks = banksOf(puzzle.byPace, position);
	const {south, north} = banks;
	if (position.torch === 'north') return {group: nearestLegal(puzzle, position, [north[0]])};
	if (!objectionTo(puzzle, south)) return {group: south};
	for (const [line, candidate] of lines.entries()) {
		if (!candidate.picks.every((pick) => holder(south, pick))) continue;
		if (!candidate.conditions.every((condition) => holds(condition, banks))) continue;
		const group = groupOf(candidate, south, puzzle.capacity);
		if (!objectionTo(puzzle, group)) return {group, line};
	}
	if (!puzzle.twists) return undefined;
	const wanted = groupOf(lines[lines.length - 1], south, puzzle.capacity);
	return {group: nearestLegal(puzzle, position, wanted.length > 0 ? wanted : south)};
}

/** `onFire` hears of each line as it is played. */
export function ruleContestant(name: string, rule: Rule, onFire?: (line: number) => void): Contestant {
	return {
		name,
		description: writeLines(rule).join('\n'),
		circles: 'always',
		choose(run) {
			const decision = decide(rule, run.puzzle, positionOf(run));
			if (decision?.line !== undefined) onFire?.(decision.line);
			return decision?.group ?? NO_MOVE;
		},
	};
}
