import {timeLost} from '../coach/time-lost.js';
import plainGuided from '../heuristics/built-in/plain-guided.js';
import {builtInFor, gradersFor} from '../heuristics/catalog.js';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {playOut, totalOf} from '../heuristics/play-out.js';
import {performNow} from '../heuristics/task.js';
import {afterCrossing, maskOf, OPENING} from '../puzzle/position.js';
import {createPuzzle, type Group, type Puzzle, type PuzzleDraft, slowestOf} from '../puzzle/puzzle.js';
import {pick, type Random, shuffled} from '../puzzle/random.js';
import {drawTwists, MIXES, type Mix, reorderTwists} from '../puzzle/random-twists.js';
import {clockOf, type Run, rewind} from '../puzzle/run.js';
import {bestRun, twistsBite} from '../solver/index.js';
import type {Difficulty} from './generator.js';

// Generates random puzzles of a given difficulty with twists. The daily puzzles with twists are made here, so
// editing the random draws or the grades would alter those puzzles. A test checks that several of them stay
// the same.

/**
 * How many moves a puzzle's best plan may have. With fewer moves, the same few plans keep coming up. With more,
 * a puzzle takes more bookkeeping than thought.
 */
const MOVES = {fewest: 7, most: 13};

/**
 * Counts the "traps" along a best plan. In each position, take the legal move that would be best if later
 * moves could ignore the twists. If that move really loses time, the position is a trap.
 */
export function trapsIn(best: Run): number {
	const {puzzle} = best;
	return best.steps.filter(({before}, move) => {
		const group = plainGuided(rewind(best, move));
		const after = afterCrossing(before, group);
		return timeLost(puzzle, {before, group, after, time: slowestOf(group).time}) > 0;
	}).length;
}

/**
 * Whether a plan just follows one of the two usual strategies for puzzles that have no twists.
 * Either one person takes part in
 * every move, or the fastest person crosses more than once with the second fastest, or with the third.
 */
function isStandardPlan({puzzle, steps}: Run): boolean {
	const [fastest, ...next] = puzzle.byPace.slice(0, 3);
	const movesWith = (...people: Group): number =>
		steps.filter(({group}) => people.every((person) => group.includes(person))).length;
	return (
		puzzle.people.some((person) => movesWith(person) === steps.length) ||
		next.some((person) => movesWith(fastest, person) > 1)
	);
}

/**
 * Whether a plan is of a kind that random puzzles have very often: the fastest person is on every trip north
 * but one, or the same group crosses north twice.
 */
function isCommon({puzzle, steps}: Run): boolean {
	const trips = steps.filter(({before}) => before.torch === 'south').map(({group}) => group);
	const unescorted = trips.filter((trip) => !trip.includes(puzzle.byPace[0]));
	return unescorted.length === 1 || new Set(trips.map(maskOf)).size < trips.length;
}

/**
 * Whether a best plan is interesting enough to use. A plan of a common kind is kept only one time in three, so
 * that such plans do not crowd out the others.
 */
function isInteresting(random: Random, best: Run): boolean {
	const moves = best.steps.length;
	if (moves < MOVES.fewest || moves > MOVES.most || isStandardPlan(best)) return false;
	return !isCommon(best) || random(0, 2) === 0;
}

export type TwistedGrade = Difficulty | 'expert';

type Grade = {
	/** The numbers of people to draw from, on a bridge for two and on one for three. */
	forTwo: number[];
	forThree: number[];
	/** How many traps the best plan may have, as `trapsIn` counts them. */
	traps: [fewest: number, most: number];
	/** The heuristics that must all miss the optimum. */
	mustMiss: (puzzle: Puzzle) => readonly NamedHeuristic[];
};

const GRADES: Record<TwistedGrade, Grade> = {
	easy: {forTwo: [5, 6], forThree: [], traps: [0, 1], mustMiss: () => []},
	medium: {forTwo: [6, 7], forThree: [7], traps: [1, 2], mustMiss: gradersFor},
	hard: {forTwo: [7, 8], forThree: [8], traps: [2, MOVES.most], mustMiss: gradersFor},
	// Most puzzles on a bridge for three pass this grade, and few on a bridge for two do. To even that out,
	// more are drawn for two.
	expert: {forTwo: [6, 6, 7, 7, 7], forThree: [7], traps: [1, MOVES.most], mustMiss: builtInFor},
};

function meets({traps: [fewest, most], mustMiss}: Grade, best: Run): boolean {
	const misses = (heuristic: NamedHeuristic): boolean =>
		totalOf(performNow(playOut(heuristic, best.puzzle, best.start))) > clockOf(best);
	// The strongest heuristics are listed last. Trying them first rejects most puzzles sooner.
	if (!mustMiss(best.puzzle).toReversed().every(misses)) return false;
	const traps = trapsIn(best);
	return traps >= fewest && traps <= most;
}

/**
 * A random puzzle with the twists named in `mix`. No two people have the same time, and they are not listed
 * in order of speed, so a person's letter says nothing about how fast they are.
 */
export function drawTwistedPuzzle(random: Random, mix: Mix, people: number, capacity: number): PuzzleDraft {
	const distinct = new Set([random(1, 3), random(2, 6)]);
	while (distinct.size < people) distinct.add(random(3, 25));
	const times = [...distinct].sort((one, other) => one - other);
	const twists = drawTwists(random, mix, people, capacity);

	const isByPace = (order: number[]): boolean =>
		order.every((old, place) => old === place) || order.every((old, place) => old === people - 1 - place);
	let order = [...times.keys()];
	while (isByPace(order)) order = shuffled(random, order);
	return {times: order.map((old) => times[old]), capacity, twists: reorderTwists(twists, order)};
}

export function generateTwistedPuzzle(
	random: Random,
	difficulty: TwistedGrade,
	mixes: readonly Mix[] = MIXES,
): PuzzleDraft {
	const {forTwo, forThree} = GRADES[difficulty];
	const sizes = [...forTwo.map((people) => [people, 2]), ...forThree.map((people) => [people, 3])];
	for (;;) {
		const mix = pick(random, mixes);
		const [people, capacity] = pick(random, sizes);
		const draft = drawTwistedPuzzle(random, mix, people, capacity);
		const puzzle = createPuzzle(draft);
		if (!twistsBite(puzzle, OPENING)) continue;
		const best = bestRun(puzzle, OPENING);
		if (isInteresting(random, best) && meets(GRADES[difficulty], best)) return draft;
	}
}
