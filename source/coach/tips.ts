import {describeMove, idsOf} from '../puzzle/phrases.js';
import type {Position} from '../puzzle/position.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {bestFinish} from '../solver/index.js';

/** The idea behind a best move, which names nobody, and then the move. */
export type Tip = {nudge: string; move: string};

export function tipFor(puzzle: Puzzle, position: Position): Tip {
	const plan = bestFinish(puzzle, position).moves();
	const [group] = plan;
	const move = `${describeMove(group, position.torch)} (${idsOf(group)}).`;
	if (position.torch === 'north') return {nudge: 'The walk back gets nobody across, so keep it cheap.', move};
	if (plan.length === 1) return {nudge: 'Count who is left, and how many the bridge holds.', move};

	const returners = new Set(plan.filter((_, place) => place % 2 === 1).flat());
	const guides = group.filter((person) => returners.has(person)).length;
	const ideas = [
		'Someone north can bring the torch back, so this trip needs no guide.',
		'One guide is enough here: think of it as an escort.',
		'Plan ahead: it will pay to have someone fast waiting north.',
		'Plan well ahead: several fast people waiting north will pay.',
	];
	const room = group.length < puzzle.capacity ? ' The bridge need not be full.' : '';
	return {nudge: ideas[Math.min(guides, ideas.length - 1)] + room, move};
}
