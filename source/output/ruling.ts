import type {Ruling} from '../coach/referee.js';
import {MAX_PEOPLE} from '../puzzle/limits.js';
import {describeGap, minutes} from '../puzzle/phrases.js';
import {banksOf} from '../puzzle/position.js';
import {clockOf, isComplete, positionOf} from '../puzzle/run.js';
import {counted} from '../puzzle/text.js';
import {scoreReport} from './reports.js';
import {alignRows, printGroup, printPuzzle, wrapWords} from './tables.js';

const REMARK_WIDTH = 44;

function summary({run, optimum, gap}: Ruling): string {
	const {puzzle} = run;
	const times = `Total ${minutes(puzzle, clockOf(run))}, optimum ${minutes(puzzle, optimum)}`;
	if (isComplete(run)) return `${times}: ${describeGap(puzzle, clockOf(run), optimum)}`;
	const left = banksOf(puzzle.people, positionOf(run)).south.length;
	return `Unfinished, with ${counted(left, 'person', 'people')} still south.\n${times}, ${minutes(puzzle, gap)} already lost.`;
}

function moveTable(ruling: Ruling): string {
	const {run, review} = ruling;
	if (!review) return `Moves are reviewed one by one only up to the limit of ${MAX_PEOPLE.review} people.`;
	const rows = scoreReport(ruling).moves.flatMap(({to, time, elapsed, lost}, index) => {
		const row = [
			...[index + 1, to, time, elapsed, lost].map(String),
			printGroup(run.puzzle, run.steps[index].group),
		];
		const mistake = review[index];
		const remarks = mistake
			? [`Best: ${printGroup(run.puzzle, mistake.best)}`, ...wrapWords(mistake.reason, REMARK_WIDTH)]
			: [];
		return [row, ...remarks.map((remark) => ['', '', '', '', '', `  ${remark}`])];
	});
	return alignRows([['Move', 'To', 'Time', 'Clock', 'Lost', 'Who'], ...rows], 'rlrrr').join('\n');
}

export function printRuling(ruling: Ruling): string {
	return [printPuzzle(ruling.run.puzzle, ruling.run.start), moveTable(ruling), summary(ruling)].join('\n\n');
}
