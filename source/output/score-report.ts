import type {PacedCrossing} from '../coach/ledger.js';
import type {Ruling} from '../coach/referee.js';
import {idList} from '../puzzle/phrases.js';
import {fromTicks} from '../puzzle/puzzle.js';
import {clockOf, isComplete, movesOf} from '../puzzle/run.js';
import type {Score} from '../types.js';
import {jsonReason} from './json-reason.js';
import {limitReport, moveReporter, puzzleReport} from './reports.js';

/** What `score --json` prints and the library returns. */
export function scoreReport({run, optimum, gap, review}: Ruling): Score {
	const {puzzle, start} = run;
	const timesOf = (entries: readonly PacedCrossing[]): number[] =>
		entries.map(({pacer}) => fromTicks(puzzle, pacer.time));
	return {
		...puzzleReport(puzzle, start),
		finished: isComplete(run),
		total: fromTicks(puzzle, clockOf(run)),
		optimum: fromTicks(puzzle, optimum),
		gap: fromTicks(puzzle, gap),
		...limitReport(puzzle, optimum + gap),
		moves: movesOf(run)
			.map(moveReporter(puzzle, start))
			.map((move, index) => {
				const mistake = review?.[index];
				if (mistake)
					return {
						...move,
						lost: fromTicks(puzzle, mistake.lost),
						best: idList(mistake.best),
						kind: mistake.kind,
						reason: jsonReason(puzzle, mistake),
						ledger: {played: timesOf(mistake.ledger.played), best: timesOf(mistake.ledger.best)},
					};
				// A move that lost no time is given as its own `best`. A puzzle too large to review gets
				// neither field.
				return review ? {...move, lost: 0, best: move.people} : move;
			}),
	};
}
