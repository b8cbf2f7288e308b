import {nearestLegal} from '../heuristics/fallback.js';
import {type NamedHeuristic, NO_MOVE} from '../heuristics/heuristic.js';
import {type Bank, banksOf, type Position} from '../puzzle/position.js';
import {type Group, type Person, type Puzzle, withoutTwists} from '../puzzle/puzzle.js';
import {objectionTo} from '../puzzle/rules.js';
import {positionOf, type Run, type Step} from '../puzzle/run.js';
import type {Condition, Rank, Rule, RuleLine} from './rule.js';
import {writeLines} from './write.js';

// Plays a rule that was written in the workshop. Each trip north is chosen by the first line of the rule that
// "fits", which means that its conditions hold and the group that it names may cross.

/**
 * The move that a rule makes, and the index of the line that chose it. There is no index for a move that no
 * line chose, such as a walk back or the last trip.
 */
export type RuleDecision = {group: Group; line?: number};

/** The person with a rank such as "2nd slowest", if there is one. `south` must be sorted fastest first. */
function personAt(south: Group, {end, place}: Rank): Person | undefined {
	return south[end === 'fastest' ? place - 1 : south.length - place];
}

/**
 * The sum of these people's times. If one is missing, such as the 5th fastest of four, the sum is NaN, so
 * that every comparison with it is false.
 */
function timeOf(south: Group, ranks: readonly Rank[]): number {
	return ranks.reduce((sum, rank) => sum + (personAt(south, rank)?.time ?? Number.NaN), 0);
}

function holds(condition: Condition, {south, north}: Record<Bank, Group>): boolean {
	switch (condition.kind) {
		case 'guide': {
			// A "guide" waits north to bring the torch back, and is faster than the second fastest person south.
			if (south.length < 2) return false;
			const isGuideWaiting = north.length > 0 && north[0].time < south[1].time;
			return condition.waits === isGuideWaiting;
		}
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

/** The people whom a line names, and those whom it adds with "fill up with the fastest" or "slowest". */
function groupOf({picks, fill}: RuleLine, south: Group, capacity: number): Group {
	const from = (end: Rank['end']): Group => (end === 'fastest' ? south : south.toReversed());
	const group = new Set(
		picks.flatMap(({end, place, isSeveral}) => from(end).slice(isSeveral ? 0 : place - 1, place)),
	);
	for (const person of fill ? from(fill) : []) if (group.size < capacity) group.add(person);
	return [...group];
}

/**
 * The reasons why a line may go unused in a position. The later in this list, the closer it came to being
 * used.
 */
const MISFITS = [
	'no other line leaves a guide north',
	'its condition never holds',
	'it names more people than are left',
	'its group may not cross',
	'an earlier line always fits first',
] as const;
type Misfit = (typeof MISFITS)[number];

/** The group that a line would send, or why it does not fit. */
function fitOf(line: RuleLine, puzzle: Puzzle, banks: Record<Bank, Group>): Group | Misfit {
	const failed = line.conditions.find((condition) => !holds(condition, banks));
	if (failed)
		return failed.kind === 'guide' && failed.waits
			? 'no other line leaves a guide north'
			: 'its condition never holds';
	if (!line.picks.every((pick) => personAt(banks.south, pick))) return 'it names more people than are left';
	const group = groupOf(line, banks.south, puzzle.capacity);
	return objectionTo(puzzle, group) ? 'its group may not cross' : group;
}

/**
 * For each line of a rule, why it was never used in these runs (games that the rule played), or undefined if
 * it was used. If there were several reasons, the one that comes last in `MISFITS` is given.
 */
export function whyIdle({lines}: Rule, runs: readonly Run[]): (string | undefined)[] {
	const turns = runs.flatMap(({puzzle, start, steps}) =>
		[start, ...steps.map(({after}) => after)]
			.filter(({torch}) => torch === 'south')
			.map((position) => ({puzzle, banks: banksOf(puzzle.byPace, position)}))
			.filter(({banks}) => banks.south.length > puzzle.capacity),
	);
	return lines.map((line, place) => {
		const earlier = lines.slice(0, place);
		const met = new Set<Misfit>();
		for (const {puzzle, banks} of turns) {
			const fit = fitOf(line, puzzle, banks);
			if (typeof fit === 'string') met.add(fit);
			else if (earlier.every((other) => typeof fitOf(other, puzzle, banks) === 'string')) return undefined;
			else met.add('an earlier line always fits first');
		}
		return MISFITS.findLast((misfit) => met.has(misfit));
	});
}

/**
 * The rule's move in a position. If no line fits, the result is undefined, unless the puzzle has twists. In
 * that case the legal group most like the last line's is sent.
 */
export function decide({lines}: Rule, puzzle: Puzzle, position: Position): RuleDecision | undefined {
	const banks = banksOf(puzzle.byPace, position);
	const {south, north} = banks;
	if (position.torch === 'north') return {group: nearestLegal(puzzle, position, [north[0]])};
	if (!objectionTo(puzzle, south)) return {group: south};
	for (const [line, candidate] of lines.entries()) {
		const group = fitOf(candidate, puzzle, banks);
		if (typeof group !== 'string') return {group, line};
	}
	if (!puzzle.twists) return undefined;
	const wanted = groupOf(lines[lines.length - 1], south, puzzle.capacity);
	return {group: nearestLegal(puzzle, position, wanted.length > 0 ? wanted : south)};
}

/** Whether the rule's lines chose every move of the run. A move that a twist would force on the rule does not count. */
export function followsRule({puzzle, steps}: Run, rule: Rule): boolean {
	const timesOf = (group: Group = []): string => String(group.map(({time}) => time).sort());
	const isChosen = ({before, group}: Step): boolean => {
		const chosen = decide(rule, puzzle, before);
		const isForced =
			chosen?.line === undefined &&
			timesOf(decide(rule, withoutTwists(puzzle), before)?.group) !== timesOf(group);
		return timesOf(chosen?.group) === timesOf(group) && !isForced;
	};
	return steps.length > 1 && steps.every(isChosen);
}

export function ruleHeuristic(name: string, rule: Rule): NamedHeuristic {
	return {
		name,
		description: writeLines(rule).join('\n'),
		circles: 'always',
		choose: (run) => decide(rule, run.puzzle, positionOf(run))?.group ?? NO_MOVE,
	};
}
