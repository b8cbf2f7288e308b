import {gradersFor} from '../heuristics/catalog.js';
import {builtInRuns} from '../heuristics/ranking.js';
import {OPENING} from '../puzzle/position.js';
import {createPuzzle, type Puzzle, type PuzzleDraft} from '../puzzle/puzzle.js';
import type {Random} from '../puzzle/random.js';
import {clockOf} from '../puzzle/run.js';
import {bestFinish, everyone, SubsetDp} from '../solver/index.js';

// Generates random puzzles of a given difficulty, without twists. Daily puzzles come from here, so any change
// to the random draws or to the grading changes them. A test checks that several of them stay the same.

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/**
 * Of the heuristics that grade these puzzles, this is the only one that chooses between two strategies. The
 * others each follow a single rule.
 */
const MIXED_STRATEGY = 'best-of-two';

/**
 * How likely a player is to solve the puzzle by guessing. At each trip north along one best plan, this takes
 * the fraction of the sensible groups that are best, and it multiplies those fractions. For the times 1, 2, 5
 * and 10 that is 1/6 for the first trip and 1/3 for the second, so 1/18.
 */
export function luckOf(puzzle: Puzzle): number {
	const all = everyone(puzzle);
	const dp = new SubsetDp(puzzle, all);
	const southBanks = [all, ...dp.path(all).map(({next}) => next)].filter(Boolean);
	return southBanks.reduce((luck, south) => {
		const decisions = dp.decisions(south);
		const best = decisions.filter(({value}) => value === dp.values[south]);
		return (luck * best.length) / decisions.length;
	}, 1);
}

/**
 * A puzzle is hard if no heuristic finds the optimum, medium if only best-of-two does, and easy if some of
 * the simple ones do but not all. It must also be suitably hard or easy to guess, so many puzzles get no
 * grade.
 */
function gradeOf(puzzle: Puzzle): Difficulty | undefined {
	const optimum = bestFinish(puzzle, OPENING).cost;
	const runs = builtInRuns({puzzle, start: OPENING}, gradersFor(puzzle));
	const winners = runs.filter(({run}) => clockOf(run) === optimum).map(({name}) => name);
	if (winners.length === 0) return luckOf(puzzle) < 0.005 ? 'hard' : undefined;
	if (winners.every((name) => name === MIXED_STRATEGY)) return luckOf(puzzle) < 0.02 ? 'medium' : undefined;
	return winners.length < runs.length && luckOf(puzzle) >= 0.02 ? 'easy' : undefined;
}

/** The sizes of puzzle to try for each difficulty. A puzzle of that size still has to pass `gradeOf`. */
const SIZES_TO_TRY: Record<Difficulty, (random: Random) => {people: number; capacity: number}> = {
	easy: (random) => ({people: random(4, 5), capacity: 2}),
	medium: (random) => ({people: random(6, 7), capacity: 2}),
	hard: (random) => ({people: random(8, 9), capacity: 3}),
};

/**
 * Random times, fastest first. As many people as the bridge holds are fast, and most of the rest are slow.
 */
export function drawPuzzle(random: Random, people: number, capacity: number): PuzzleDraft {
	const times = Array.from({length: people}, (_, place) => {
		if (place < capacity) return random(1, 3 + 3 * place);
		return random(0, 2) === 0 ? random(3, 12) : random(8, 30);
	});
	return {times: times.sort((one, other) => one - other), capacity};
}

export function generatePuzzle(random: Random, difficulty: Difficulty): PuzzleDraft {
	for (;;) {
		const {people, capacity} = SIZES_TO_TRY[difficulty](random);
		const draft = drawPuzzle(random, people, capacity);
		if (gradeOf(createPuzzle(draft)) === difficulty) return draft;
	}
}
