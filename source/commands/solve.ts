import {contestOf} from '../input/files/reading.js';
import {parseChoice} from '../input/numbers.js';
import {formatContest} from '../output/contest.js';
import {solutionJson, solutionReport} from '../output/reports.js';
import {solutionText} from '../output/solution.js';
import type {Position} from '../puzzle/position.js';
import {createPuzzle, DEFAULT_CAPACITY, type Puzzle} from '../puzzle/puzzle.js';
import {METHODS, type Solved} from '../solver/index.js';
import type {Solution} from '../types.js';
import type {Invocation} from './flags.js';
import {showTableProgress, withMeter} from './meter.js';
import {printJson, printPieces, printRaw} from './output.js';
import {readDrafts, readOptionsOf, readStart} from './puzzle-input.js';

/** The answer to a puzzle with no people, which a programming contest's input may contain. */
const NOBODY: Solution = {capacity: DEFAULT_CAPACITY, people: [], optimum: 0, plan: []};

export async function run(invocation: Invocation): Promise<void> {
	const {flags} = invocation;
	showTableProgress();
	const method = parseChoice(flags.method, '--method', ['auto', 'dp', 'dijkstra']) ?? 'auto';
	const contest = contestOf(readOptionsOf(flags).format);
	const drafts = await readDrafts(invocation);
	const solve = (draft: (typeof drafts)[number]): [Puzzle, Position, Solved] => {
		const puzzle = createPuzzle(draft);
		const start = readStart(puzzle, draft, flags);
		const search = METHODS[method];
		return [
			puzzle,
			start,
			method === 'auto'
				? search(puzzle, start)
				: withMeter('Searching', (update) => search(puzzle, start, update)),
		];
	};

	if (contest) {
		const solutions = drafts.map((draft) =>
			draft.times.length > 0 ? solutionReport(...solve(draft)) : NOBODY,
		);
		if (flags.json) printJson(contest === 'icpc' ? solutions[0] : solutions);
		else printRaw(formatContest(solutions, contest));
	} else if (flags.json) {
		printPieces(solutionJson(...solve(drafts[0])));
	} else {
		printPieces(solutionText(...solve(drafts[0]), method));
	}
}
