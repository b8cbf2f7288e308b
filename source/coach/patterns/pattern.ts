import type {Group, Person, Puzzle} from '../../puzzle/puzzle.js';
import {cross} from '../../puzzle/rules.js';
import type {MistakeKind} from '../mistake-kinds.js';
import {type Move, timeLost} from '../time-lost.js';

/** A costly move, beside an optimal plan from before it and the best that can follow it. */
export type Case = Move & {puzzle: Puzzle; lost: number; bestPlan: Group[]; sequel: Group[]; waiting: Group};

/** Gives a reason only when the solver confirms it for this position. */
export type Pattern = (mistake: Case) => [MistakeKind, string] | undefined;

/** How much less another group would have lost. */
export function savedBy({puzzle, before, lost}: Case, group: Group): number {
	const crossing = cross(puzzle, before, group);
	return crossing.legal ? lost - timeLost(puzzle, {...crossing, before, group}) : 0;
}

export function walksBack(person: Person, returns: readonly Group[]): number {
	return returns.filter((group) => group.includes(person)).length;
}

export const everyOther = (moves: readonly Group[], first: 0 | 1): Group[] =>
	moves.filter((_, place) => place % 2 === first);
