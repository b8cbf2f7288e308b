import {minutes, namesOf} from '../puzzle/phrases.js';
import {banksOf} from '../puzzle/position.js';
import {type Group, type Puzzle, slowestOf, toMinutes} from '../puzzle/puzzle.js';
import {bestFinish} from '../solver/index.js';
import type {MistakeKind} from './mistake-kinds.js';
import type {Case, Pattern} from './patterns/pattern.js';
import {PLAIN_PATTERNS} from './patterns/plain.js';
import {TWISTED_PATTERNS} from './patterns/twisted.js';
import {type Move, timeLost} from './time-lost.js';

export type Diagnosis = {kind: MistakeKind; reason: string; lost: number; best: Group};

function comparePlainly({puzzle, before, time, lost, bestPlan}: Case): [MistakeKind, string] {
	const optimum = bestFinish(puzzle, before).cost;
	const sum = (first: number, total: number): string =>
		`${toMinutes(puzzle, first)} + ${toMinutes(puzzle, total - first)} = ${minutes(puzzle, total)}`;
	const best = `sending ${namesOf(bestPlan[0])} takes ${sum(slowestOf(bestPlan[0]).time, optimum)}`;
	return ['other', `This move and the best finish after it take ${sum(time, optimum + lost)}; ${best}.`];
}

/** Why a move lost time, in one sentence. Nothing for a move that lost none. */
export function diagnose(
	puzzle: Puzzle,
	move: Move,
	lost: number = timeLost(puzzle, move),
): Diagnosis | undefined {
	if (lost === 0) return undefined;
	const mistake: Case = {
		...move,
		puzzle,
		lost,
		bestPlan: bestFinish(puzzle, move.before).moves(),
		sequel: bestFinish(puzzle, move.after).moves(),
		waiting: banksOf(puzzle.byPace, move.after).south,
	};
	let found: ReturnType<Pattern>;
	for (const pattern of puzzle.twists ? TWISTED_PATTERNS : PLAIN_PATTERNS) found ??= pattern(mistake);
	const [kind, reason] = found ?? comparePlainly(mistake);
	return {kind, reason, lost, best: mistake.bestPlan[0]};
}
