import {duration} from '../puzzle/phrases.js';
import {opposite, type Position} from '../puzzle/position.js';
import {fromTicks, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {counted} from '../puzzle/text.js';
import type {Solved} from '../solver/index.js';
import {formatGroup, formatPlan, formatPuzzle} from './tables.js';
import {torchAfterOptimum} from './torch.js';

// The text that `solve` prints. It is yielded in pieces, so that the table of moves for thousands of people
// is never held in memory as one string.

/** The width of a column that has this heading above these numbers. */
function widthFor(heading: string, numbers: readonly number[]): number {
	return numbers.reduce((width, number) => Math.max(width, String(number).length), heading.length);
}

function* moveTable(puzzle: Puzzle, {torch}: Position, {moves}: Solved): Generator<string> {
	let elapsed = 0;
	const times: number[] = [];
	const clocks: number[] = [];
	for (const group of moves) {
		const {time} = slowestOf(group);
		elapsed += time;
		times.push(fromTicks(puzzle, time));
		clocks.push(fromTicks(puzzle, elapsed));
	}
	const moveWidth = widthFor('Move', [moves.length]);
	const timeWidth = widthFor('Time', times);
	const clockWidth = widthFor('Clock', clocks);
	const row = (move: string, to: string, time: string, clock: string, who: string): string =>
		`${move.padStart(moveWidth)}  ${to}  ${time.padStart(timeWidth)}  ${clock.padStart(clockWidth)}  ${who}\n`;

	yield row('Move', 'To'.padEnd('north'.length), 'Time', 'Clock', 'Who');
	for (let move = 0; move < moves.length; move++) {
		const to = move % 2 === 0 ? opposite(torch) : torch;
		yield row(
			String(move + 1),
			to,
			String(times[move]),
			String(clocks[move]),
			formatGroup(puzzle, moves[move]),
		);
	}
}

export function* solutionText(
	puzzle: Puzzle,
	start: Position,
	solved: Solved,
	method: string,
): Generator<string> {
	const {cost, states, moves} = solved;
	yield `${formatPuzzle(puzzle, start)}\n\nOptimum ${duration(puzzle, cost)}${torchAfterOptimum(puzzle, cost)}\n`;
	if (states !== undefined) yield `The ${method} method visited ${counted(states, 'state')}.\n`;
	if (moves.length === 0) {
		yield '\nEveryone is already across.\n';
		return;
	}
	yield '\n';
	yield* moveTable(puzzle, start, solved);
	yield `\nPlan: ${formatPlan(moves)}\n`;
}
