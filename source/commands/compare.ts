import {BUILT_IN, builtInFor, PLAIN_HEURISTICS} from '../heuristics/catalog.js';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {playOut} from '../heuristics/play-out.js';
import type {NamedRun} from '../heuristics/ranking.js';
import {perform} from '../heuristics/task.js';
import {FEWEST_TWISTED, runTrials, type TrialPlan} from '../heuristics/trials.js';
import {parseCapacity, parseWhole} from '../input/numbers.js';
import {comparisonReport, formatComparison, formatTrialScores} from '../output/comparison.js';
import {OwnHeuristic} from '../player-code/own-heuristic.js';
import {InputError} from '../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../puzzle/limits.js';
import {DEFAULT_CAPACITY} from '../puzzle/puzzle.js';
import {MAX_SEED} from '../puzzle/random.js';
import {bestFinish} from '../solver/index.js';
import {inChosenSymbols} from './appearance.js';
import {FILE_FLAGS, type FlagName, type Flags, type Invocation, SETUP_FLAGS, TRIAL_FLAGS} from './flags.js';
import {readHeuristics} from './heuristic-input.js';
import {showTableProgress, startMeter} from './meter.js';
import {pageWidth, print, printJson} from './output.js';
import {readPuzzle} from './puzzle-input.js';

const MOST_TRIALS = 10_000_000;

/** The heuristics that --heuristic names, or else the built-in ones. */
async function heuristicsFor(
	flags: Flags,
	builtIn: readonly NamedHeuristic[],
): Promise<readonly NamedHeuristic[]> {
	return flags.heuristic ? readHeuristics(flags.heuristic, 'stderr', builtIn) : builtIn;
}

/** The text of `--heuristic all` marks the player's own heuristics, as the Lab does. */
function marked<Row extends {name: string}>(rows: readonly Row[], flags: Flags): readonly Row[] {
	const isPlain = (name: string): boolean =>
		name.endsWith(' (yours)') || BUILT_IN.some((one) => one.name === name);
	if (!flags.heuristic?.includes('all')) return rows;
	return rows.map((row) => (isPlain(row.name) ? row : {...row, name: `${row.name} (yours)`}));
}

function stop(heuristics: readonly NamedHeuristic[]): void {
	for (const heuristic of heuristics) if (heuristic instanceof OwnHeuristic) heuristic.stop();
}

async function compareOnPuzzle(invocation: Invocation): Promise<void> {
	const {flags} = invocation;
	showTableProgress();
	const {puzzle, start} = await readPuzzle(invocation);
	checkHeadcount(puzzle.people.length, MAX_PEOPLE.review, 'in compare');
	const heuristics = await heuristicsFor(flags, builtInFor(puzzle));
	const entries: NamedRun[] = [];
	for (const heuristic of heuristics) {
		entries.push({name: heuristic.name, run: await perform(playOut(heuristic, puzzle, start))});
	}
	stop(heuristics);

	const optimum = bestFinish(puzzle, start).cost;
	if (flags.json) printJson(comparisonReport(entries, optimum));
	else
		print(
			inChosenSymbols(
				formatComparison(marked(entries, flags), optimum, flags.heuristic !== undefined, pageWidth()),
				flags,
			),
		);
}

async function compareOnTrials(flags: Flags): Promise<void> {
	const {twisted} = flags;
	const [fewest, most] = twisted ? [FEWEST_TWISTED, MAX_PEOPLE.twisted] : [1, MAX_PEOPLE.review];
	const plan: TrialPlan = {
		trials: parseWhole(flags.trials ?? '1000', '--trials', 1, MOST_TRIALS),
		people: parseWhole(flags.people ?? '8', twisted ? 'With --twisted, --people' : '--people', fewest, most),
		capacity: flags.capacity === undefined ? DEFAULT_CAPACITY : parseCapacity(flags.capacity),
		seed: parseWhole(flags.seed ?? '1', '--seed', 0, MAX_SEED),
		twisted,
	};
	const heuristics = await heuristicsFor(flags, twisted ? BUILT_IN : PLAIN_HEURISTICS);
	const meter = startMeter('Running trials');
	try {
		const scores = await perform(runTrials(heuristics, plan, meter.update));
		stop(heuristics);
		meter.clear();
		if (flags.json) printJson({...plan, heuristics: scores});
		else print(inChosenSymbols(formatTrialScores(plan, marked(scores, flags)), flags));
	} finally {
		meter.clear();
	}
}

export async function run(invocation: Invocation): Promise<void> {
	const {words, flags} = invocation;
	const given = (names: readonly FlagName[]): FlagName | undefined =>
		names.find((name) => flags[name] !== undefined);
	const [trialFlag, fileFlag] = [given(TRIAL_FLAGS), given(FILE_FLAGS)];
	const puzzleFlag = fileFlag ?? given([...SETUP_FLAGS, 'unit']);
	if (trialFlag && (words.length > 0 || flags.file !== undefined))
		throw new InputError(`--${trialFlag} is for random trials. Leave out the flag or the puzzle.`);
	if (trialFlag && puzzleFlag)
		throw new InputError(
			`--${puzzleFlag} is for ${fileFlag ? 'input files' : 'a puzzle that you give'}, and not for random trials. Leave it out.`,
			puzzleFlag === 'format' ? 'To print the results as data, use --json.' : undefined,
		);
	await (words.length > 0 || puzzleFlag ? compareOnPuzzle(invocation) : compareOnTrials(flags));
	if (!flags.json && !flags.heuristic) print('\nTo rank your saved rules too, add --heuristic all.');
}
