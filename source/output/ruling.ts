import {totalOf} from '../coach/outline.js';
import type {Diagnosis} from '../coach/reasons.js';
import type {Measured, Ruling} from '../coach/referee.js';
import {MAX_PEOPLE} from '../puzzle/limits.js';
import {describeGap, duration} from '../puzzle/phrases.js';
import {banksOf} from '../puzzle/position.js';
import {fromTicks, type Puzzle} from '../puzzle/puzzle.js';
import {clockOf, isComplete, movesOf, positionOf} from '../puzzle/run.js';
import {counted} from '../puzzle/text.js';
import {widest} from './columns.js';
import {outlineRows} from './outlines.js';
import {alignRows, formatGroup, formatPlan, formatPuzzle, wrapWords} from './tables.js';
import {torchInRun} from './torch.js';

// The text that the score command prints. A "ruling" is the verdict on a plan: how far it is from the
// optimum, and what was wrong with each move.

const REMARK_INDENT = ' '.repeat(6);
const PLAN_LABELS = ['  your move', '  better move'];
const GAP = '  ';

export function scoreSummary({run, optimum, gap}: Measured): string {
	const {puzzle} = run;
	const times = `Total ${duration(puzzle, clockOf(run))}, optimum ${duration(puzzle, optimum)}`;
	const torch = torchInRun(run, optimum + gap);
	if (isComplete(run))
		return `${times}: ${describeGap(puzzle, clockOf(run), optimum)}${torch && `.${torch}`}`;
	const left = banksOf(puzzle.people, positionOf(run)).south.length;
	return `Unfinished, with ${counted(left, 'person', 'people')} still south. These moves have lost ${duration(puzzle, gap)}.\nThey take ${duration(puzzle, clockOf(run))}, and the optimum for the whole puzzle is ${duration(puzzle, optimum)}.${torch}`;
}

/** The fastest finish after the move that was played, above the fastest finish after the better move. */
function twoPlans(puzzle: Puzzle, {outlines}: Diagnosis, width: number): string[] {
	const plans = [outlines.played, outlines.best];
	const totals = plans.map((outline) => `= ${duration(puzzle, totalOf(outline))}`);
	const room = width - widest(PLAN_LABELS) - widest(totals) - 2 * GAP.length;
	const rows = outlineRows(puzzle, plans, room).map((row, place) => [PLAN_LABELS[place], row, totals[place]]);
	return ['The fastest finish from here, starting with', ...alignRows(rows, 'll', GAP)];
}

function remarksOn(puzzle: Puzzle, diagnosis: Diagnosis, width: number): string[] {
	const {lost, best, sentence} = diagnosis;
	return [
		`Lost ${duration(puzzle, lost)}. Better: send ${formatGroup(puzzle, best)}`,
		...wrapWords(sentence, width),
		...twoPlans(puzzle, diagnosis, width),
	];
}

function moveTable({run, review}: Ruling, width: number): string {
	const {puzzle, steps} = run;
	if (!review) return `Moves are reviewed one by one only up to the limit of ${MAX_PEOPLE.review} people.`;
	const rows = steps.map(({after, time, elapsed, group}, index) => [
		String(index + 1),
		after.torch,
		...[time, elapsed, review[index]?.lost ?? 0].map((ticks) => String(fromTicks(puzzle, ticks))),
		formatGroup(puzzle, group),
	]);
	const [heading, ...lines] = alignRows([['Move', 'To', 'Time', 'Clock', 'Lost', 'Who'], ...rows], 'rlrrr');
	const annotated = lines.flatMap((line, index) => {
		const mistake = review[index];
		const remarks = mistake ? remarksOn(puzzle, mistake, width - REMARK_INDENT.length) : [];
		return [line, ...remarks.map((remark) => REMARK_INDENT + remark)];
	});
	return [heading, ...annotated].join('\n');
}

/** `width` is the most columns that the remarks on a mistake may take. */
export function formatRuling(ruling: Ruling, width: number): string {
	return [
		formatPuzzle(ruling.run.puzzle, ruling.run.start),
		`Plan as read: ${formatPlan(movesOf(ruling.run)) || 'no moves'}`,
		moveTable(ruling, width),
		scoreSummary(ruling),
	].join('\n\n');
}
