import type {Bank} from '../puzzle/position.js';
import type {Group} from '../puzzle/puzzle.js';
import type {Idea} from './claims.js';
import {entriesOf, leftAfterCancelling} from './ledger.js';

// An "outline" is a plan made ready to be shown beside another. It marks the crossings in which the two differ,
// and a long one can be folded, so that one entry stands for several crossings.

/** One crossing, or `count` of them folded together, in which case there is no `group`. */
export type Stretch = {
	group?: Group;
	from: Bank;
	time: number;
	count: number;
	/** The index of its first crossing in the plan. */
	move: number;
	/** Whether it is left over when crossings of the same people in the same direction are matched. */
	differs: boolean;
	/** When only some crossings can be named, those of the highest worth are. */
	worth: number;
};

export type Outline = readonly Stretch[];
/** The fastest finishes from one position that start with the move that was played, and with a best move. */
export type Outlines = {played: Outline; best: Outline};

/** The first move matters most, and then the crossings that the reason for a mistake speaks of. */
const WORTH = {firstMove: 3, spokenOf: 2, differs: 1, shared: 0};

export function totalOf(outline: Outline): number {
	return outline.reduce((sum, {time}) => sum + time, 0);
}

/** Outlines a plan that starts with the torch on the bank `torch`, and is compared with no other. */
export function outlineOf(torch: Bank, plan: readonly Group[]): Stretch[] {
	return entriesOf(plan, torch).map(({pacer: {time}, from, move}) => ({
		group: plan[move],
		from,
		time,
		count: 1,
		move,
		differs: false,
		worth: WORTH.shared,
	}));
}

type KeyedMove = {key: string; move: number};

/** The same text for the same people going the same way, in plans that start on the same bank. */
function keyOf(group: Group, move: number): string {
	return `${move % 2} ${group.map(({index}) => index).sort()}`;
}

/** The people whom an idea names, other than in passing. */
function subjectsOf(idea: Idea): Group {
	const parts = Object.values(idea).flatMap((part) => Object(part).person ?? Object(part).pacer ?? part);
	return parts.filter((part) => typeof part === 'object');
}

/** Outlines two plans for comparison. `idea` is the reason that will be shown with them. */
export function outlinesOf(
	torch: Bank,
	played: readonly Group[],
	best: readonly Group[],
	idea: Idea,
): Outlines {
	const [playedKeys, bestKeys] = [played, best].map((plan) => plan.map(keyOf));
	// Crossings that match in their own row are taken out before any are matched across rows.
	const outOfRow = (keys: string[], others: string[]): KeyedMove[] =>
		keys.map((key, move) => ({key, move})).filter(({key, move}) => key !== others[move]);
	const leftOver = leftAfterCancelling(outOfRow(playedKeys, bestKeys), outOfRow(bestKeys, playedKeys), [
		({key}) => key,
	]);
	const subjects = subjectsOf(idea);
	const marked = (plan: readonly Group[], keys: string[], differing: readonly KeyedMove[]): Outline => {
		const outline = outlineOf(torch, plan);
		for (const {move} of differing) {
			outline[move].differs = true;
			outline[move].worth = subjects.some((one) => plan[move].includes(one)) ? WORTH.spokenOf : WORTH.differs;
		}
		outline[0].worth = WORTH.firstMove;
		if (idea.claim === 'too-early') outline[keys.indexOf(playedKeys[0])].worth = WORTH.firstMove;
		return outline;
	};
	return {played: marked(played, playedKeys, leftOver.played), best: marked(best, bestKeys, leftOver.best)};
}

/** The crossings that are not folded, with those most worth showing first. */
export function byWorth(outline: Outline): Stretch[] {
	return outline.filter(({group}) => group).sort((one, other) => other.worth - one.worth);
}

/** Folds stretches into one. They must all differ from the other plan, or all be shared with it. */
function joined(stretches: Outline): Stretch[] {
	if (stretches.length < 2) return [...stretches];
	const count = stretches.reduce((sum, stretch) => sum + stretch.count, 0);
	return [{...stretches[0], group: undefined, time: totalOf(stretches), count}];
}

/**
 * Shortens an outline to at most `rows` entries, but no fewer than three. Neighbours that both plans share are
 * folded first, from the end. If that is not enough, only the crossings most worth showing keep their places,
 * and the others go last: those that differ in one entry, and those that are shared in another.
 */
export function folded(outline: Outline, rows: number): Outline {
	const inPlace: Stretch[] = [];
	let excess = outline.length - rows;
	for (const stretch of outline.toReversed()) {
		const next = inPlace.at(-1);
		if (next && excess > 0 && stretch.worth === WORTH.shared && next.worth === WORTH.shared) {
			inPlace.splice(-1, 1, ...joined([stretch, next]));
			excess--;
		} else inPlace.push(stretch);
	}
	if (excess <= 0) return inPlace.reverse();

	const ranked = byWorth(outline).filter(({worth}) => worth > WORTH.shared);
	for (let count = Math.max(1, rows - 1); ; count--) {
		const kept = new Set(ranked.slice(0, count));
		const rest = (differs: boolean): Outline =>
			joined(outline.filter((one) => !kept.has(one) && one.differs === differs));
		const gathered = [...outline.filter((one) => kept.has(one)), ...rest(true), ...rest(false)];
		if (gathered.length <= rows || count === 1) return gathered;
	}
}
