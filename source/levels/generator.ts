import {gradersFor} from '../heuristics/catalog.js';
import {builtInRuns} from '../heuristics/ranking.js';
import {OPENING} from '../puzzle/position.js';
import {createPuzzle, type Puzzle, type PuzzleDraft} from '../puzzle/puzzle.js';
import type {Random} from '../puzzle/random.js';
import {clockOf} from '../puzzle/run.js';
import {bestFinish, everyone, SubsetDp} from '../solver/index.js';

// Daily puzzles come from here, so any change to the draws or the grades changes them. A test pins several.

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** The one built-in heuristic that weighs two ideas. The others each follow a single rule. */
const MIXED_STRATEGY = 'best-of-two';

/** The chance of keeping to one optimal plan when each trip is picked blindly from the sensible ones. */
export function luckOf(puzzle: Puzzle): number {
	const all = everyone(puzzle);
	const dp = new SubsetDp(puzzle, all);
	return [all, ...dp.path(all).map(({next}) => next)].filter(Boolean).reduce((luck, south) => {
		const decisions = dp.decisions(south);
		return (luck * decisions.filter(({value}) => value === dp.values[south]).length) / decisions.length;
	}, 1);
}

/** Grades by which heuristics fail and by how rare the optimal moves are. Many puzzles fit no grade. */
function gradeOf(puzzle: Puzzle): Difficulty | undefined {
	const optimum = bestFinish(puzzle, OPENING).cost;
	const runs = builtInRuns({puzzle, start: OPENING}, gradersFor(puzzle));
	const winners = runs.filter(({run}) => clockOf(run) === optimum).map(({name}) => name);
	if (winners.length === 0) return luckOf(puzzle) < 0.005 ? 'hard' : undefined;
	if (winners.every((name) => name === MIXED_STRATEGY)) return luckOf(puzzle) < 0.02 ? 'medium' : undefined;
	return winners.length < runs.length && luckOf(puzzle) >= 0.02 ? 'easy' : undefined;
}

/** Where to look for each grade. Only `gradeOf` decides. */
const HUNTING_GROUNDS: Record<Difficulty, (random: Random) => {people: number; capacity: number}> = {
	easy: (random) => ({people: random(4, 5), capacity: 2}),
	medium: (random) => ({people: random(6, 7), capacity: 2}),
	hard: (random) => ({people: random(8, 9), capacity: 3}),
};

export function drawPuzzle(random: Random, people: number, capacity: number): PuzzleDraft {
	const times = Array.from({length: people}, (_, place) => {
		if (place < capacity) return random(1, 3 + 3 * place);
		return random(0, 2) === 0 ? random(3, 12) : random(8, 30);
	});
	return {times: times.sort((one, other) => one - other), capacity};
}

export function generatePuzzle(random: Random, difficulty: Difficulty): PuzzleDraft {
	for (;;) {
		const {people, capacity} = HUNTING_GROUNDS[difficulty](random);
		const draft = drawPuzzle(random, people, capacity);
		if (gradeOf(createPuzzle(draft)) === difficulty) return draft;
	}
}
