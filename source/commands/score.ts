import {type Ruling, referee} from '../coach/referee.js';
import {decode} from '../formats/files/decode.js';
import {parseJson} from '../formats/files/json.js';
import {parsePlan} from '../formats/plan.js';
import {scoreReport} from '../formats/reports.js';
import {alignRows, printGroup, printPuzzle, wrapWords} from '../formats/tables.js';
import {InputError} from '../puzzle/errors.js';
import {MAX_PEOPLE} from '../puzzle/limits.js';
import {describeGap, minutes} from '../puzzle/phrases.js';
import {banksOf} from '../puzzle/position.js';
import {clockOf, isComplete, positionOf} from '../puzzle/run.js';
import {counted} from '../puzzle/text.js';
import type {PlanInput} from '../types.js';
import type {Flags, Invocation} from './flags.js';
import {print, printJson, warn} from './output.js';
import {readPuzzle, referenceOf} from './puzzle-input.js';
import {readFile, STDIN} from './read-file.js';

const REMARK_WIDTH = 44;

function readPlan({plan, 'plan-file': path, file}: Flags): PlanInput {
	if (plan !== undefined && path === undefined) return plan;
	if (path === undefined || plan !== undefined) {
		throw new InputError('Give one plan: --plan "A+B A C+D B A+B", or --plan-file FILE.');
	}
	if (path === STDIN && file === STDIN)
		throw new InputError('Only one of --file and --plan-file can be standard input.');
	const text = decode(readFile(path), {notice: warn});
	if (!/^[[{]/.test(text.trimStart())) return text;
	const json = Object(parseJson(text));
	return json.plan ?? json;
}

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

export function run(invocation: Invocation): void {
	const {flags} = invocation;
	const plan = readPlan(flags);
	const {puzzle, start} = readPuzzle(invocation);
	const ruling = referee(puzzle, start, parsePlan(puzzle, plan, referenceOf(flags)));
	if (flags.json) printJson(scoreReport(ruling));
	else print([printPuzzle(puzzle, start), moveTable(ruling), summary(ruling)].join('\n\n'));
}
