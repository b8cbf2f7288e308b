import {banksOf} from '../puzzle/position.js';
import type {Group, Puzzle} from '../puzzle/puzzle.js';
import {bestFinish} from '../solver/index.js';
import {type Ledger, ledgerOf} from './ledger.js';
import type {MistakeKind} from './mistake-kinds.js';
import type {Case, Pattern} from './patterns/pattern.js';
import {PLAIN_PATTERNS} from './patterns/plain.js';
import {TWISTED_PATTERNS} from './patterns/twisted.js';
import {lossOf, type Move} from './time-lost.js';

/** `idea` is a sentence on what went wrong, where one fits. The ledger accounts for every minute either way. */
export type Diagnosis = {kind: MistakeKind; idea?: string; ledger: Ledger; lost: number; best: Group};

/** Why a move lost time. Nothing for a move that lost none. */
export function diagnose(puzzle: Puzzle, move: Move): Diagnosis | undefined {
	const [before, after] = [move.before, move.after].map((position) => bestFinish(puzzle, position));
	const lost = lossOf(move.time, before.cost, after.cost);
	if (lost === 0) return undefined;
	const mistake: Case = {
		...move,
		puzzle,
		lost,
		bestPlan: before.moves(),
		sequel: after.moves(),
		waiting: banksOf(puzzle.byPace, move.after).south,
	};
	let found: ReturnType<Pattern>;
	for (const pattern of puzzle.twists ? TWISTED_PATTERNS : PLAIN_PATTERNS) found ??= pattern(mistake);
	const [kind, idea] = found ?? ['other'];
	const ledger = ledgerOf(move.before.torch, [move.group, ...mistake.sequel], mistake.bestPlan);
	return {kind, idea, ledger, lost, best: mistake.bestPlan[0]};
}
