import {legalGroups} from '../puzzle/groups.js';
import {describeMove, idsOf} from '../puzzle/phrases.js';
import type {Position} from '../puzzle/position.js';
import {type Group, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {bestFinish} from '../solver/index.js';

/** The idea behind a best move, which names nobody, and then the move. */
export type Tip = {nudge: string; move: string};

const NO_GUIDE = 'Someone north can bring the torch back, so send people who will stay.';

/** By how many of the trip's people walk back, then or later. */
const PLAIN_IDEAS = [
	NO_GUIDE,
	'Try an escort: one quick guide goes along, only to bring the torch back.',
	'Plan ahead: it will pay to have someone fast waiting north.',
	'Plan well ahead: several fast people waiting north will pay.',
];

/** These say only what the best plan does, since under twists its guides need not be fast. */
const TWISTED_IDEAS = [
	NO_GUIDE,
	'Just one of the best group will walk back. Choose that one first.',
	'Plan ahead: more than one of the best group will walk back.',
];

function nudgeBack(puzzle: Puzzle, position: Position, best: Group): string {
	const isQuicker = (group: Group): boolean => slowestOf(group).time < slowestOf(best).time;
	return puzzle.twists && legalGroups(puzzle, position).some(isQuicker)
		? 'The quickest walk back is not the one to take. Who is needed south?'
		: 'The walk back gets nobody across, so keep it cheap.';
}

function nudgeForward(puzzle: Puzzle, plan: readonly Group[]): string {
	const [group] = plan;
	if (plan.length === 1) return 'Count who is left, and how many the bridge holds.';
	if (group.length === 1) return 'This trip need not be shared.';
	const returners = new Set(plan.filter((_, place) => place % 2 === 1).flat());
	const guides = group.filter((person) => returners.has(person)).length;
	const ideas = puzzle.twists ? TWISTED_IDEAS : PLAIN_IDEAS;
	const room = group.length < puzzle.capacity ? ' The bridge need not be full.' : '';
	return ideas[Math.min(guides, ideas.length - 1)] + room;
}

export function tipFor(puzzle: Puzzle, position: Position): Tip {
	const plan = bestFinish(puzzle, position).moves();
	const [group] = plan;
	return {
		nudge: position.torch === 'north' ? nudgeBack(puzzle, position, group) : nudgeForward(puzzle, plan),
		move: `${describeMove(group, position.torch)} (${idsOf(group)}).`,
	};
}
