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
import {FILE_FLAGS, type Flags, type Invocation, SETUP_FLAGS, TRIAL_FLAGS} from './flags.js';
import {readHeuristics} from './heuristic-input.js';
import {showTableProgress, startMeter} from './meter.js';
import {print, printJson} from './output.js';
import {readPuzzle} from './puzzle-input.js';

const MOST_TRIALS = 10_000_000;

async function compareOnPuzzle(named: NamedHeuristic[] | undefined, invocation: Invocation): Promise<void> {
	showTableProgress();
	const {puzzle, start} = await readPuzzle(invocation);
	checkHeadcount(puzzle.people.length, MAX_PEOPLE.review, 'in compare');
	const entries: NamedRun[] = [];
	for (const heuristic of named ?? builtInFor(puzzle)) {
		entries.push({name: heuristic.name, run: await perform(playOut(heuristic, puzzle, start))});
	}

	const optimum = bestFinish(puzzle, start).cost;
	if (invocation.flags.json) printJson(comparisonReport(entries, optimum));
	else print(inChosenSymbols(formatComparison(entries, optimum), invocation.flags));
}

async function compareOnTrials(named: NamedHeuristic[] | undefined, flags: Flags): Promise<void> {
	const {twisted} = flags;
	const [fewest, most] = twisted ? [FEWEST_TWISTED, MAX_PEOPLE.twisted] : [1, MAX_PEOPLE.review];
	const plan: TrialPlan = {
		trials: parseWhole(flags.trials ?? '1000', '--trials', 1, MOST_TRIALS),
		people: parseWhole(flags.people ?? '8', twisted ? 'With --twisted, --people' : '--people', fewest, most),
		capacity: flags.capacity === undefined ? DEFAULT_CAPACITY : parseCapacity(flags.capacity),
		seed: parseWhole(flags.seed ?? '1', '--seed', 0, MAX_SEED),
		twisted,
	};
	const heuristics = named ?? (twisted ? BUILT_IN : PLAIN_HEURISTICS);
	const meter = startMeter('Running trials');
	try {
		const scores = await perform(runTrials(heuristics, plan, meter.update));
		meter.clear();
		if (flags.json) printJson({...plan, heuristics: scores});
		else print(inChosenSymbols(formatTrialScores(plan, scores), flags));
	} finally {
		meter.clear();
	}
}

export async function run(invocation: Invocation): Promise<void> {
	const {words, flags} = invocation;
	const hasPuzzle =
		words.length > 0 ||
		[...FILE_FLAGS, ...SETUP_FLAGS, 'unit' as const].some((name) => flags[name] !== undefined);
	const stray = hasPuzzle && TRIAL_FLAGS.find((name) => flags[name] !== undefined);
	if (stray) throw new InputError(`--${stray} is for random trials. Leave out the flag or the puzzle.`);

	const named = flags.heuristic && (await readHeuristics(flags.heuristic, 'stderr'));
	await (hasPuzzle ? compareOnPuzzle(named, invocation) : compareOnTrials(named, flags));
	for (const heuristic of named ?? []) if (heuristic instanceof OwnHeuristic) heuristic.stop();
}
