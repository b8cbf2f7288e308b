import type {Diagnosis} from '../coach/reasons.js';
import type {Measured, Ruling} from '../coach/referee.js';
import {MAX_PEOPLE} from '../puzzle/limits.js';
import {describeGap, minutes} from '../puzzle/phrases.js';
import {banksOf} from '../puzzle/position.js';
import {type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {clockOf, isComplete, movesOf, positionOf} from '../puzzle/run.js';
import {counted} from '../puzzle/text.js';
import {formatLoss, ledgerLines} from './ledger.js';
import {alignRows, formatGroup, formatPlan, formatPuzzle, wrapWords} from './tables.js';

// The text that the score command prints. A "ruling" is the verdict on a plan: how far it is from the
// optimum, and what was wrong with each move.

const REMARK_INDENT = ' '.repeat(8);
const REMARK_WIDTH = 72;

export function scoreSummary({run, optimum, gap}: Measured): string {
	const {puzzle} = run;
	const times = `Total ${minutes(puzzle, clockOf(run))}, optimum ${minutes(puzzle, optimum)}`;
	if (isComplete(run)) return `${times}: ${describeGap(puzzle, clockOf(run), optimum)}`;
	const left = banksOf(puzzle.people, positionOf(run)).south.length;
	return `Unfinished, with ${counted(left, 'person', 'people')} still south. These moves have lost ${minutes(puzzle, gap)}.\nThey take ${minutes(puzzle, clockOf(run))}, and the optimum for the whole puzzle is ${minutes(puzzle, optimum)}.`;
}

function remarksOn(puzzle: Puzzle, {best, idea, ledger}: Diagnosis): string[] {
	return [
		`Better: send ${formatGroup(puzzle, best)}`,
		...(idea ? wrapWords(idea, REMARK_WIDTH) : []),
		...ledgerLines(puzzle, ledger, REMARK_WIDTH),
		`So it loses ${formatLoss(puzzle, ledger)}.`,
	];
}

function moveTable({run, review}: Ruling): string {
	const {puzzle, steps} = run;
	if (!review) return `Moves are reviewed one by one only up to the limit of ${MAX_PEOPLE.review} people.`;
	const rows = steps.map(({after, time, elapsed, group}, index) => [
		String(index + 1),
		after.torch,
		...[time, elapsed, review[index]?.lost ?? 0].map((ticks) => String(toMinutes(puzzle, ticks))),
		formatGroup(puzzle, group),
	]);
	const [heading, ...lines] = alignRows([['Move', 'To', 'Time', 'Clock', 'Lost', 'Who'], ...rows], 'rlrrr');
	const annotated = lines.flatMap((line, index) => {
		const mistake = review[index];
		return mistake ? [line, ...remarksOn(puzzle, mistake).map((remark) => REMARK_INDENT + remark)] : line;
	});
	return [heading, ...annotated].join('\n');
}

export function formatRuling(ruling: Ruling): string {
	return [
		formatPuzzle(ruling.run.puzzle, ruling.run.start),
		`Plan as read: ${formatPlan(movesOf(ruling.run)) || 'no moves'}`,
		moveTable(ruling),
		scoreSummary(ruling),
	].join('\n\n');
}
