import {clueFor, firstMistake} from '../coach/clues.js';
import {describeFact, type FactKind} from '../coach/facts.js';
import type {Measured} from '../coach/referee.js';
import {idList} from '../puzzle/phrases.js';
import {fromTicks} from '../puzzle/puzzle.js';
import {clockOf} from '../puzzle/run.js';
import type {Score} from '../types.js';
import {limitReport} from './reports.js';
import {scoreSummary} from './ruling.js';

// The output of `score --clue`, which gives a plan's score and one clue without revealing a best plan.

/** What `score --clue --json` prints. `firstMistake` is the first move that lost time, counting from 1. */
type ClueReport = Pick<Score, 'unit' | 'limit' | 'withinLimit'> & {
	total: number;
	optimum: number;
	gap: number;
	firstMistake: number | null;
	clue: {fact: FactKind; people: string[]; text: string} | null;
};

export function clueReport({run, optimum, gap}: Measured): ClueReport {
	const {puzzle} = run;
	const move = gap > 0 ? firstMistake(run) : undefined;
	const fact = gap > 0 ? clueFor(run) : undefined;
	return {
		total: fromTicks(puzzle, clockOf(run)),
		optimum: fromTicks(puzzle, optimum),
		gap: fromTicks(puzzle, gap),
		unit: puzzle.unit,
		...limitReport(puzzle, optimum + gap),
		firstMistake: move === undefined ? null : move + 1,
		clue: fact ? {fact: fact.kind, people: idList(fact.people), text: describeFact(fact)} : null,
	};
}

export function clueText(score: Measured): string {
	const {clue, firstMistake: move} = clueReport(score);
	if (clue) return `${scoreSummary(score)}\nClue, true of every best plan: ${clue.text}`;
	return move ? `${scoreSummary(score)}\nClue: move ${move} is the first to lose time.` : scoreSummary(score);
}
