import {minutes} from '../puzzle/phrases.js';
import type {Position} from '../puzzle/position.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {counted} from '../puzzle/text.js';
import type {Solved} from '../solver/index.js';
import {solutionReport} from './reports.js';
import {alignRows, formatGroup, formatPlan, formatPuzzle} from './tables.js';

export function formatSolved(puzzle: Puzzle, start: Position, solved: Solved, method: string): string {
	const rows = solutionReport(puzzle, start, solved).plan.map(({to, time, elapsed}, index) => [
		...[index + 1, to, time, elapsed].map(String),
		formatGroup(puzzle, solved.moves[index]),
	]);
	const visited =
		solved.states === undefined ? '' : `\nThe ${method} method visited ${counted(solved.states, 'state')}.`;
	const table = alignRows([['Move', 'To', 'Time', 'Clock', 'Who'], ...rows], 'rlrr').join('\n');
	return [
		formatPuzzle(puzzle, start),
		`Optimum ${minutes(puzzle, solved.cost)}${visited}`,
		rows.length > 0 ? `${table}\n\nPlan: ${formatPlan(solved.moves)}` : 'Everyone is already across.',
	].join('\n\n');
}
